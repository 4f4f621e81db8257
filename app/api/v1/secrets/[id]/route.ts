import { noContent, route } from "@/lib/server/http/route";
import { getReceipt, revokeSecret } from "@/lib/server/secrets/manage";
import { readId, readManageToken, type SecretParams } from "@/lib/server/secrets/params";

export const GET = route<SecretParams>(
  { name: "getReceipt", rateLimit: "read" },
  async (request, params) =>
    Response.json(await getReceipt(readId(params), readManageToken(request))),
);

export const DELETE = route<SecretParams>(
  { name: "revokeSecret", rateLimit: "read" },
  async (request, params) => {
    await revokeSecret(readId(params), readManageToken(request));
    return noContent();
  },
);
