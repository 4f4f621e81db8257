import { requireAccount, requireSession } from "@/lib/server/accounts/sessions";
import { endpoint } from "@/lib/server/http/endpoint";
import { createSecret } from "@/lib/server/secrets/create";

export const POST = endpoint("createSecret", async ({ request, body }) => {
  if (body.vault) requireAccount(await requireSession(request), body.vault.accountId);
  const { reply, isNew } = await createSecret(body);
  return Response.json(reply, { status: isNew ? 201 : 200 });
});
