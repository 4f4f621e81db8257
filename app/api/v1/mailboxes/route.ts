import { decode } from "@/lib/server/encoding";
import { endpoint } from "@/lib/server/http/endpoint";
import { createMailbox } from "@/lib/server/mailboxes/write";
import { admitSender } from "@/lib/server/policy/sender";

export const POST = endpoint("createMailbox", async ({ request, apiKey, body }) => {
  const claimed = {
    id: body.id,
    manageVerifier: decode(body.manageVerifier),
    accountId: body.vault?.accountId,
  };
  return createMailbox(body, (await admitSender(request, apiKey, claimed)).accountId);
});
