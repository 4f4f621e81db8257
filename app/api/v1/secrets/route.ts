import { MAX_ENVELOPE_REQUEST_BYTES } from "@/lib/protocol/limits";
import { createRequest } from "@/lib/protocol/secrets";
import { readJson } from "@/lib/server/http/body";
import { route } from "@/lib/server/http/route";
import { createSecret } from "@/lib/server/secrets/create";

export const POST = route({ name: "createSecret", rateLimit: "create" }, async (request) => {
  const secret = await readJson(request, createRequest, MAX_ENVELOPE_REQUEST_BYTES);
  const { reply, isNew } = await createSecret(secret);
  return Response.json(reply, { status: isNew ? 201 : 200 });
});
