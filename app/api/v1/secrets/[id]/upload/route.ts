import { findSender } from "@/lib/server/accounts/sender";
import { cancelUpload, startUpload } from "@/lib/server/files/upload";
import { endpoint } from "@/lib/server/http/endpoint";

export const PUT = endpoint("startUpload", async ({ request, apiKey, id, manageToken, body }) => {
  const accountId = await findSender(request, apiKey, body.accountId);
  await startUpload(id, manageToken, { ...body, accountId });
});

export const DELETE = endpoint("cancelUpload", ({ id, manageToken }) =>
  cancelUpload(id, manageToken),
);
