import { signUp } from "@/lib/server/accounts/sign-up";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("signUp", ({ request, body }) => signUp(request.headers, body));
