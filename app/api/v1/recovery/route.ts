import { deviceCookie } from "@/lib/server/accounts/password-tries";
import { recoverAccount } from "@/lib/server/accounts/recovery";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("recoverAccount", async ({ request, body }) => {
  // The tries that were spent on the forgotten password must not hold up the new one.
  const cookie = deviceCookie(request.headers, await recoverAccount(body));
  return new Response(null, { status: 204, headers: { "Set-Cookie": cookie } });
});
