import { replaceRecoveryCode } from "@/lib/server/accounts/account";
import { endpoint } from "@/lib/server/http/endpoint";

export const PUT = endpoint("replaceRecoveryCode", ({ session, body }) =>
  replaceRecoveryCode(session, body),
);
