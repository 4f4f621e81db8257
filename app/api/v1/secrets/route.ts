import { decode } from "@/lib/server/encoding";
import { endpoint } from "@/lib/server/http/endpoint";
import { admitSender } from "@/lib/server/policy/sender";
import { createSecret } from "@/lib/server/secrets/create";

export const POST = endpoint("createSecret", async ({ request, apiKey, body }) => {
  const accountId = body.vault?.accountId ?? body.accountId;
  const sender = await admitSender(request, apiKey, {
    id: body.id,
    manageVerifier: decode(body.manageVerifier),
    accountId,
    letter: body.letter,
  });
  const { reply, isNew } = await createSecret(body, sender, Boolean(apiKey));
  return Response.json(reply, { status: isNew ? 201 : 200 });
});
