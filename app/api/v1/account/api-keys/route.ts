import { addApiKey, listApiKeys } from "@/lib/server/api-keys/manage";
import { endpoint } from "@/lib/server/http/endpoint";

export const GET = endpoint("listApiKeys", ({ session }) => listApiKeys(session));

export const POST = endpoint("addApiKey", ({ session, body }) => addApiKey(session, body));
