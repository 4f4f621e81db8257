import { cancelUpload, startUpload } from "@/lib/server/files/upload";
import { verifierOf } from "@/lib/server/hash";
import { endpoint } from "@/lib/server/http/endpoint";
import { admitSender } from "@/lib/server/policy/sender";

export const PUT = endpoint("startUpload", async ({ request, apiKey, id, manageToken, body }) => {
  const upload = { ...body, id, manageVerifier: verifierOf(manageToken) };
  await startUpload(upload, await admitSender(request, apiKey, upload));
});

export const DELETE = endpoint("cancelUpload", ({ id, manageToken }) =>
  cancelUpload(id, manageToken),
);
