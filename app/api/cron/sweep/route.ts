import { doChores } from "@/lib/server/chores";
import { config } from "@/lib/server/config";
import { requireBearer } from "@/lib/server/http/bearer";
import { route } from "@/lib/server/http/route";

export const maxDuration = 60;

export const GET = route({ name: "cron" }, async (request) => {
  requireBearer(request, "CRON_SECRET", config().CRON_SECRET);
  return Response.json(await doChores(40_000));
});
