import { API_ERRORS, isApiErrorCode, type Problem, SealbinError } from "@/lib/protocol/errors";
import { signedOutError } from "../accounts/sessions";
import { isOutage } from "../database";
import { errorCode, log, summarize } from "../log";
import { isDiskFull, storageFull } from "../stores/store";

export function problemResponse(error: unknown, requestId: string): Response {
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
  if (code === "invalid_api_key" || code === "invalid_token")
    headers.set("WWW-Authenticate", "Bearer");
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
