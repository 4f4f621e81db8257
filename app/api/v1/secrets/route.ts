import { findSender } from "@/lib/server/accounts/sender";
import { endpoint } from "@/lib/server/http/endpoint";
import { createSecret } from "@/lib/server/secrets/create";

export const POST = endpoint("createSecret", async ({ request, apiKey, body }) => {
  const { reply, isNew } = await createSecret(
    body,
    await findSender(request, apiKey, body.vault?.accountId),
  );
  return Response.json(reply, { status: isNew ? 201 : 200 });
});
