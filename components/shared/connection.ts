import type { Connection } from "@/lib/client/transport";

/** The server that served this page. */
export const server: Connection = { baseUrl: "" };
