import { confirm } from "@/lib/server/accounts/confirm";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("confirm", ({ request, session, body }) =>
  confirm(request.headers, session, body),
);
