import { toBase64url } from "@/lib/crypto/bytes";
import type { ReceiptLink } from "@/lib/crypto/link";
import { MANAGE_HEADER } from "@/lib/protocol/limits";
import type { Call } from "./transport";

/** A call on a secret, or on a part of it, that carries its manage token. */
export function managed(
  method: Call["method"],
  { id, manageToken }: ReceiptLink,
  part: string = "",
): Call {
  return withManageToken(method, `/v1/secrets/${id}${part}`, manageToken);
}

export function withManageToken(method: Call["method"], path: string, token: Uint8Array): Call {
  return { method, path, headers: { [MANAGE_HEADER]: toBase64url(token) } };
}
