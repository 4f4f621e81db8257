import { getOverview } from "@/lib/server/admin/overview";
import { endpoint } from "@/lib/server/http/endpoint";

export const GET = endpoint("getOverview", getOverview);
