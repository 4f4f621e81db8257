import { SealbinError } from "@/lib/protocol/errors";
import { isSameSecret } from "../hash";
import type { ApiRequest } from "./request";

/** Guards an operator's route. Without the setting, the route is closed. */
export function requireBearer(
  request: ApiRequest,
  setting: string,
  expected: string | undefined,
): void {
  if (expected && isSameSecret(request.headers.get("authorization"), `Bearer ${expected}`)) return;
  throw new SealbinError(
    "invalid_token",
    `This route needs ${setting} to be set, and sent as a bearer token.`,
  );
}
