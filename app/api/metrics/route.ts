import { config } from "@/lib/server/config";
import { requireBearer } from "@/lib/server/http/bearer";
import { route } from "@/lib/server/http/route";
import { renderMetrics } from "@/lib/server/observe/metrics";

export const GET = route({ name: "metrics" }, async (request) => {
  requireBearer(request, "SEALBIN_METRICS_TOKEN", config().SEALBIN_METRICS_TOKEN);
  return new Response(await renderMetrics(), {
    headers: { "Content-Type": "text/plain; version=0.0.4" },
  });
});
