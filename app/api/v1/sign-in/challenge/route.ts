import { issueChallenge } from "@/lib/server/accounts/webauthn";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("getSignInChallenge", ({ request }) =>
  issueChallenge(request.headers),
);
