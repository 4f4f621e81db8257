import { endpoint } from "@/lib/server/http/endpoint";
import { reportSecret } from "@/lib/server/secrets/recipient";

export const POST = endpoint("reportSecret", ({ id, body }) =>
  reportSecret(id, body.linkProof, body.reason),
);
