import { route } from "@/lib/server/http/route";

/** The process answers. It does not ask the database, since a restart would not mend that. */
export const GET = route({ name: "live" }, () => Promise.resolve(Response.json({ status: "ok" })));
