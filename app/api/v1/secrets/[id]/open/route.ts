import { openRequest } from "@/lib/protocol/secrets";
import { readJson } from "@/lib/server/http/body";
import { route } from "@/lib/server/http/route";
import { openSecret } from "@/lib/server/secrets/open";
import { readId, type SecretParams } from "@/lib/server/secrets/params";

export const POST = route<SecretParams>(
  { name: "openSecret", rateLimit: "read" },
  async (request, params) => {
    const proofs = await readJson(request, openRequest);
    return Response.json(await openSecret(readId(params), proofs));
  },
);
