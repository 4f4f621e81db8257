import { peekRequest } from "@/lib/protocol/secrets";
import { readJson } from "@/lib/server/http/body";
import { route } from "@/lib/server/http/route";
import { readId, type SecretParams } from "@/lib/server/secrets/params";
import { peekSecret } from "@/lib/server/secrets/peek";

export const POST = route<SecretParams>(
  { name: "peekSecret", rateLimit: "read" },
  async (request, params) => {
    const { linkProof } = await readJson(request, peekRequest);
    return Response.json(await peekSecret(readId(params), linkProof));
  },
);
