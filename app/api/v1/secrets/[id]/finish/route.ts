import { endpoint } from "@/lib/server/http/endpoint";
import { finishClaim } from "@/lib/server/secrets/claims";

export const POST = endpoint("finishClaim", ({ id, body }) => finishClaim(id, body.claim));
