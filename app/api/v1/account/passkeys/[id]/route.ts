import { removePasskey, renamePasskey } from "@/lib/server/accounts/passkeys";
import { endpoint } from "@/lib/server/http/endpoint";

export const PATCH = endpoint("renamePasskey", ({ session, id, body }) =>
  renamePasskey(session, id, body.name),
);

export const DELETE = endpoint("removePasskey", ({ session, id }) => removePasskey(session, id));
