import { endpoint } from "@/lib/server/http/endpoint";
import { peekSecret } from "@/lib/server/secrets/peek";

export const POST = endpoint("peekSecret", ({ id, body, caller }) =>
  peekSecret(id, body.linkProof, caller),
);
