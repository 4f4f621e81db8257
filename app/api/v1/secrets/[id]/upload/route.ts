import { requireAccount, requireSession } from "@/lib/server/accounts/sessions";
import { cancelUpload, startUpload } from "@/lib/server/files/upload";
import { endpoint } from "@/lib/server/http/endpoint";

export const PUT = endpoint("startUpload", async ({ request, id, manageToken, body }) => {
  if (body.accountId) requireAccount(await requireSession(request), body.accountId);
  await startUpload(id, manageToken, body);
});

export const DELETE = endpoint("cancelUpload", ({ id, manageToken }) =>
  cancelUpload(id, manageToken),
);
