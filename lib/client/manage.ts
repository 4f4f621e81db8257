import { toBase64url } from "@/lib/crypto/bytes";
import type { ReceiptLink } from "@/lib/crypto/link";
import { MANAGE_HEADER } from "@/lib/protocol/limits";
import type { Receipt } from "@/lib/protocol/secrets";
import { type Call, call, type Connection } from "./transport";

export function getReceipt(connection: Connection, link: ReceiptLink): Promise<Receipt> {
  return call(connection, managed("GET", link));
}

/** Erases the ciphertext now. The receipt stays. */
export function revokeSecret(connection: Connection, link: ReceiptLink): Promise<void> {
  return call(connection, managed("DELETE", link));
}

function managed(method: Call["method"], { id, manageToken }: ReceiptLink): Call {
  return { method, path: `/secrets/${id}`, headers: { [MANAGE_HEADER]: toBase64url(manageToken) } };
}
