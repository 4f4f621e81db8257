import { endpoint } from "@/lib/server/http/endpoint";
import { destroySecret } from "@/lib/server/secrets/recipient";

export const POST = endpoint("destroySecret", ({ id, body, caller }) =>
  destroySecret(id, body.linkProof, caller),
);
