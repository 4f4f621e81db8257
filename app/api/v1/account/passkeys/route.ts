import { addPasskey } from "@/lib/server/accounts/passkeys";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("addPasskey", ({ request, session, body }) =>
  addPasskey(request.headers, session, body),
);
