import { endpoint } from "@/lib/server/http/endpoint";
import { getReceipt } from "@/lib/server/secrets/receipt";
import { revokeSecret } from "@/lib/server/secrets/revoke";

export const GET = endpoint("getReceipt", ({ id, manageToken }) => getReceipt(id, manageToken));

export const DELETE = endpoint("revokeSecret", ({ id, manageToken }) =>
  revokeSecret(id, manageToken),
);
