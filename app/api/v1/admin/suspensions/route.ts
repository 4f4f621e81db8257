import { setSuspension } from "@/lib/server/admin/actions";
import { endpoint } from "@/lib/server/http/endpoint";

export const PUT = endpoint("setSuspension", ({ actor, body }) => setSuspension(actor, body));
