import { endpoint } from "@/lib/server/http/endpoint";
import { openSecret } from "@/lib/server/secrets/open";

export const POST = endpoint("openSecret", ({ id, body, caller }) => openSecret(id, body, caller));
