import { SealbinError } from "@/lib/protocol/errors";

export function describeError(error: unknown): string {
  return error instanceof SealbinError
    ? error.message
    : "Something went wrong in this browser. Check your connection and try again.";
}
