import { dismissReports } from "@/lib/server/admin/actions";
import { endpoint } from "@/lib/server/http/endpoint";

export const DELETE = endpoint("dismissReports", ({ actor, id }) => dismissReports(actor, id));
