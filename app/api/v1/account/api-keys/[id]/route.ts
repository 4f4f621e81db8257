import { revokeApiKey } from "@/lib/server/api-keys/manage";
import { endpoint } from "@/lib/server/http/endpoint";

export const DELETE = endpoint("revokeApiKey", ({ session, id }) => revokeApiKey(session, id));
