import { endpoint } from "@/lib/server/http/endpoint";
import { renewClaim } from "@/lib/server/secrets/claims";

export const POST = endpoint("renewClaim", async ({ id, body, caller }) => {
  await renewClaim(id, body.claim, caller);
});
