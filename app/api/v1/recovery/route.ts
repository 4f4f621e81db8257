import { recoverAccount } from "@/lib/server/accounts/recovery";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("recoverAccount", ({ body }) => recoverAccount(body));
