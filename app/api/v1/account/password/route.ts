import { changePassword } from "@/lib/server/accounts/account";
import { endpoint } from "@/lib/server/http/endpoint";

export const PUT = endpoint("changePassword", ({ session, body }) => changePassword(session, body));
