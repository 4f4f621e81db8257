import { invite } from "@/lib/server/admin/actions";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("invite", ({ actor, body }) => invite(actor, body));
