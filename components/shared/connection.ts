import { BASE_PATH } from "./base-path";
import type { Connection } from "@/lib/client/transport";

/** The server that served this page. */
export const server: Connection = { baseUrl: BASE_PATH };
