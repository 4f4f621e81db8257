import { requireOpen } from "@/lib/protocol/mailbox-state";
import { bodyKeyOf, cancelUpload, startUpload } from "@/lib/server/files/upload";
import { verifierOf } from "@/lib/server/hash";
import { endpoint } from "@/lib/server/http/endpoint";
import { peekMailbox } from "@/lib/server/mailboxes/read";
import { checkSecret } from "@/lib/server/policy/secret";
import { admitSender } from "@/lib/server/policy/sender";

export const PUT = endpoint("startUpload", async ({ request, apiKey, id, manageToken, body }) => {
  const manageVerifier = verifierOf(manageToken);
  const sender = await admitSender(request, apiKey, {
    id,
    manageVerifier,
    accountId: body.accountId,
    letter: body.letter,
  });
  if (body.options) checkSecret(body.options, Boolean(body.letter));
  if (body.letter)
    requireOpen((await peekMailbox(body.letter.mailboxId, body.letter.linkProof)).state);
  await startUpload(bodyKeyOf(id, manageVerifier), sender, body.bodySize);
});

export const DELETE = endpoint("cancelUpload", ({ id, manageToken }) =>
  cancelUpload(id, manageToken),
);
