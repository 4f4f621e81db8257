import { MANAGE_HEADER } from "@/lib/protocol/limits";
import { secretId } from "@/lib/protocol/fields";
import { SealbinError } from "@/lib/protocol/errors";
import { manageToken } from "@/lib/protocol/secrets";
import { notFoundError } from "./status";

export interface SecretParams {
  id: string;
}

/** A malformed id is an unknown one. */
export function readId({ id }: SecretParams): string {
  if (!secretId.safeParse(id).success) throw notFoundError();
  return id;
}

export function readManageToken(request: Request): string {
  const { data } = manageToken.safeParse(request.headers.get(MANAGE_HEADER));
  if (data) return data;
  throw new SealbinError(
    "invalid_request",
    `The ${MANAGE_HEADER} header must hold the manage token: 32 bytes in unpadded base64url.`,
  );
}
