import { deleteAccount, getAccount } from "@/lib/server/accounts/account";
import { setRequirePasskey } from "@/lib/server/accounts/passkeys";
import { endpoint } from "@/lib/server/http/endpoint";

export const GET = endpoint("getAccount", ({ session }) => getAccount(session));

export const PATCH = endpoint("changeAccount", ({ session, body }) =>
  setRequirePasskey(session, body.requirePasskey),
);

export const DELETE = endpoint("deleteAccount", ({ session }) => deleteAccount(session));
