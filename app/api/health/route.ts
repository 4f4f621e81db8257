import { db } from "@/lib/server/database";
import { route } from "@/lib/server/http/route";

export const GET = route({ name: "health" }, async () => {
  await db().$queryRaw`SELECT 1`;
  return Response.json({ status: "ok" });
});
