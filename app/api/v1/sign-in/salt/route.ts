import { getSalt } from "@/lib/server/accounts/sign-in";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("getSalt", ({ body }) => getSalt(body.username));
