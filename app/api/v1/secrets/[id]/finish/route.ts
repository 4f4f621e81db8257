import { finishRequest } from "@/lib/protocol/secrets";
import { readJson } from "@/lib/server/http/body";
import { noContent, route } from "@/lib/server/http/route";
import { finishClaim } from "@/lib/server/secrets/claims";
import { readId, type SecretParams } from "@/lib/server/secrets/params";

export const POST = route<SecretParams>(
  { name: "finishClaim", rateLimit: "read" },
  async (request, params) => {
    const { claim } = await readJson(request, finishRequest);
    await finishClaim(readId(params), claim);
    return noContent();
  },
);
