import { randomUUID } from "node:crypto";
import { API_ERRORS, isApiErrorCode, type Problem, SealbinError } from "@/lib/protocol/errors";
import { API_HEADERS } from "./headers.mjs";
import { signedOutError } from "../accounts/sessions";
import { type CallingKey, findApiKey, invalidApiKey } from "../api-keys/authenticate";
import { isOutage } from "../database";
import { isDiskFull, storageFull } from "../stores/store";
import { errorCode, log, summarize } from "../log";
import {
  type Allowance,
  callerKey,
  countForKey,
  countRequest,
  type RateLimitName,
  requireAllowance,
} from "./rate-limit";
import { refuseOtherSites } from "./site";

export type RouteHandler<Params = object> = (
  request: Request,
  context: { params: Promise<Params> },
) => Promise<Response>;

interface RouteOptions {
  /** What the log calls this route. Paths are never logged: a damaged link can put a key in one. */
  name: string;
  rateLimit?: RateLimitName;
}

/** Gives a handler what every route has: a rate limit, problem documents, headers and a log line. */
export function route<Params = object>(
  { name, rateLimit }: RouteOptions,
  handle: (request: Request, params: Params, apiKey?: CallingKey) => Promise<Response>,
): RouteHandler<Params> {
  return async (request, context) => {
    const requestId = randomUUID();
    const started = performance.now();
    let response: Response;
    let allowance: Allowance | undefined;
    try {
      let apiKey: CallingKey | null | undefined;
      if (rateLimit) {
        refuseOtherSites(request);
        apiKey = await findApiKey(request.headers);
        // Keys have no business signing up or in, so they buy no more of that.
        allowance = await (apiKey && !rateLimit.startsWith("sign")
          ? countForKey(rateLimit, apiKey.id)
          : countRequest(rateLimit, callerKey(request.headers)));
        requireAllowance(allowance);
      }
      if (apiKey === null) throw invalidApiKey();
      // Next passes nothing for a path without parameters.
      response = await handle(request, (await context.params) ?? ({} as Params), apiKey);
    } catch (error) {
      response = problemResponse(error, requestId);
    }
    for (const [header, value] of Object.entries(API_HEADERS)) response.headers.set(header, value);
    response.headers.set("X-Request-Id", requestId);
    if (allowance) {
      response.headers.set("RateLimit-Limit", String(allowance.limit));
      response.headers.set("RateLimit-Remaining", String(Math.max(allowance.remaining, 0)));
      response.headers.set("RateLimit-Reset", String(allowance.secondsLeft));
    }
    const ms = Math.round(performance.now() - started);
    log().info({ requestId, route: name, status: response.status, ms }, "request");
    return response;
  };
}

function problemResponse(error: unknown, requestId: string): Response {
  const { code, message, facts } = asExpected(error, requestId);
  const problemCode = isApiErrorCode(code) ? code : "internal";
  const { status, title } = API_ERRORS[problemCode];
  const problem: Problem = {
    type: `urn:sealbin:error:${problemCode}`,
    title,
    status,
    code: problemCode,
    detail: message,
    requestId,
    ...facts,
  };
  const headers = new Headers({ "Content-Type": "application/problem+json" });
  if (code === "invalid_api_key") headers.set("WWW-Authenticate", "Bearer");
  if (facts.retryAfter) headers.set("Retry-After", String(facts.retryAfter));
  return Response.json(problem, { status, headers });
}

function asExpected(error: unknown, requestId: string): SealbinError {
  if (error instanceof SealbinError) return error;
  // PostgreSQL's codes. The only row that can vanish from under a foreign key is the caller's account.
  if (errorCode(error) === "23503") return signedOutError();
  if (errorCode(error) === "23505")
    return new SealbinError("conflict", "That value is already in use.");
  log().error({ requestId, error: summarize(error) }, "request failed");
  if (isDiskFull(error)) return storageFull();
  return isOutage(error)
    ? new SealbinError("unavailable", "The database is not answering. Try again in a moment.", {
        retryAfter: 1,
      })
    : new SealbinError(
        "internal",
        `The server failed. Try again, or give its operator this request id: ${requestId}.`,
      );
}
