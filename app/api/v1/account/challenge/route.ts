import { issueChallenge } from "@/lib/server/accounts/webauthn";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("getAccountChallenge", ({ request, session }) =>
  issueChallenge(request.headers, session),
);
