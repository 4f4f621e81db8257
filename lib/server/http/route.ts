import { randomUUID } from "node:crypto";
import { type CallingKey, findApiKey, invalidApiKey } from "../api-keys/authenticate";
import { doChoresAfterResponse } from "../chores";
import { log } from "../log";
import { recordRequest } from "../observe/metrics";
import { traceRequest } from "../observe/tracing";
import { isUnderServe } from "./caller";
import { corsHeaders } from "./cors";
import { API_HEADERS } from "./headers.mjs";
import { problemResponse } from "./problem";
import { type Allowance, countCall, type RateLimitName, requireAllowance } from "./rate-limit";
import type { ApiRequest } from "./request";
import { refuseOtherSites } from "./site";

export type RouteHandler<Params = object> = (
  request: ApiRequest,
  context: { params: Promise<Params> },
) => Promise<Response>;

const COMMON = Object.entries(API_HEADERS);

interface RouteOptions {
  /** What the log calls this route. Paths are never logged: a damaged link can put a key in one. */
  name: string;
  rateLimit?: RateLimitName;
}

/** Gives a handler what every route has: a rate limit, problem documents, headers and a log line. */
export function route<Params = object>(
  { name, rateLimit }: RouteOptions,
  handle: (request: ApiRequest, params: Params, apiKey?: CallingKey) => Promise<Response>,
): RouteHandler<Params> {
  return async (request, context) => {
    const requestId = randomUUID();
    const started = performance.now();
    const cors = corsHeaders(request.headers);
    let response: Response;
    let allowance: Allowance | undefined;
    try {
      let apiKey: CallingKey | null | undefined;
      if (rateLimit) {
        if (!cors) refuseOtherSites(request);
        apiKey = await findApiKey(request.headers);
        allowance = await countCall(rateLimit, request.headers, apiKey?.id);
        requireAllowance(allowance);
      }
      if (apiKey === null) throw invalidApiKey();
      // Next passes nothing for a path without parameters.
      response = await handle(request, (await context.params) ?? ({} as Params), apiKey);
    } catch (error) {
      response = problemResponse(error, requestId);
    }
    for (const [header, value] of [...COMMON, ...Object.entries(cors ?? {})])
      response.headers.set(header, value);
    response.headers.set("X-Request-Id", requestId);
    if (allowance) {
      response.headers.set("RateLimit-Limit", String(allowance.limit));
      response.headers.set("RateLimit-Remaining", String(Math.max(allowance.remaining, 0)));
      response.headers.set("RateLimit-Reset", String(allowance.secondsLeft));
    }
    const elapsed = performance.now() - started;
    const served = { requestId, route: name, status: response.status, ms: Math.round(elapsed) };
    log().info(served, "request");
    recordRequest(name, response.status, elapsed / 1000);
    traceRequest(served);
    if (rateLimit && response.status < 500 && !isUnderServe()) doChoresAfterResponse();
    return response;
  };
}
