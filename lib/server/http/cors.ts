import { CLAIM_HEADER, MANAGE_HEADER, WORK_HEADER } from "@/lib/protocol/limits";
import { config } from "../config";

/** For a page on an origin that the operator has listed. Never with cookies, so never for accounts. */
export function corsHeaders(headers: Headers): Record<string, string> | undefined {
  const origin = headers.get("origin") ?? "";
  if (!config().SEALBIN_CORS_ORIGINS?.some((allowed) => allowed === "*" || allowed === origin))
    return undefined;
  return {
    "Access-Control-Allow-Origin": origin || "*",
    "Access-Control-Allow-Methods": "GET, POST, PUT, DELETE",
    "Access-Control-Allow-Headers": `Authorization, Content-Type, ${MANAGE_HEADER}, ${CLAIM_HEADER}, ${WORK_HEADER}`,
    "Access-Control-Expose-Headers":
      "Retry-After, RateLimit-Limit, RateLimit-Remaining, RateLimit-Reset, X-Request-Id",
    "Access-Control-Max-Age": "600",
    Vary: "Origin",
  };
}
