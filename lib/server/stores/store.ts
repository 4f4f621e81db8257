import { SealbinError } from "@/lib/protocol/errors";
import { errorCode } from "../log";

/** Holds chunks, grouped by body. Keys and names are the server's own: letters, digits and dashes. */
export interface Store {
  /** Resolves once the bytes are durable. A name is never written twice. */
  put(bodyKey: string, name: string, bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  get(bodyKey: string, name: string): Promise<Uint8Array<ArrayBuffer> | undefined>;
  /** Succeeds if it is not there. */
  delete(bodyKey: string, name: string): Promise<void>;
  /** Everything of the body, whether or not the database knows of it. */
  deleteAll(bodyKey: string): Promise<void>;
}

export function storageFull(): SealbinError {
  return new SealbinError(
    "storage_full",
    "The server has no room for this. Try something smaller, try again later, or tell whoever runs it.",
  );
}

/** The system's codes for it, and PostgreSQL's. */
export function isDiskFull(error: unknown): boolean {
  return ["ENOSPC", "EDQUOT", "53100"].includes(errorCode(error) ?? "");
}
