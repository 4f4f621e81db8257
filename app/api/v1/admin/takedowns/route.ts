import { takeDown } from "@/lib/server/admin/actions";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("takeDown", ({ actor, body }) => takeDown(actor, body.id));
