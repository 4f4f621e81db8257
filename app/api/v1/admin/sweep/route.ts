import { sweepNow } from "@/lib/server/admin/actions";
import { endpoint } from "@/lib/server/http/endpoint";

export const POST = endpoint("sweepNow", ({ actor }) => sweepNow(actor));
