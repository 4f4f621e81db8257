import { getKeyDetails } from "@/lib/server/api-keys/authenticate";
import { endpoint } from "@/lib/server/http/endpoint";

export const GET = endpoint("getKeyDetails", ({ apiKey }) => getKeyDetails(apiKey));
