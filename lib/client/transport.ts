import { isApiErrorCode, type Problem, SealbinError } from "@/lib/protocol/errors";

/** Which server to call, and how. */
export interface Connection {
  /** The server's address, with no slash at the end. */
  baseUrl: string;
  signal?: AbortSignal;
  /** Told of every call that fails for good, before its caller is. */
  onError?: (error: unknown) => void;
}

export interface Call {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Below `/api`. */
  path: string;
  headers?: Record<string, string>;
  body?: object;
  /** Called before each further try. */
  onRetry?: () => void;
}

/** About eight seconds in all: enough for a server's restart or a change of network. */
const RETRY_DELAYS_MS = [250, 750, 2000, 5000];
const LONGEST_WAIT_MS = 10_000;
/** A stalled call must give way to its retry well before a claim runs out. */
const STALL_MS = 20_000;
/** The slowest upload that is waited for: about 80 kbit/s. */
const UPLOAD_BYTES_PER_MS = 10;

/** Every call is safe to repeat, so a lost connection or a busy server is tried again. */
export async function call<Reply>(connection: Connection, request: Call): Promise<Reply> {
  for (let attempt = 0; ; attempt++) {
    try {
      return (await callOnce(connection, request)) as Reply;
    } catch (error) {
      const delay = retryDelay(error, attempt);
      if (delay === undefined) {
        connection.onError?.(error);
        throw error;
      }
      await wait(delay, connection.signal);
      request.onRetry?.();
    }
  }
}

function retryDelay(error: unknown, attempt: number): number | undefined {
  const backoff = RETRY_DELAYS_MS[attempt];
  if (backoff === undefined || !(error instanceof SealbinError)) return undefined;
  if (!["network", "unavailable", "rate_limited"].includes(error.code)) return undefined;
  const delay = Math.max(backoff, (error.facts.retryAfter ?? 0) * 1000);
  return delay <= LONGEST_WAIT_MS ? delay : undefined;
}

async function callOnce({ baseUrl, signal }: Connection, request: Call): Promise<unknown> {
  signal?.throwIfAborted();
  const body = request.body && JSON.stringify(request.body);
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  let timer = setTimeout(abort, STALL_MS + (body?.length ?? 0) / UPLOAD_BYTES_PER_MS);
  signal?.addEventListener("abort", abort);

  let response: Response;
  let text: string;
  try {
    response = await fetch(`${baseUrl}/api${request.path}`, {
      method: request.method,
      headers: { ...(body && { "Content-Type": "application/json" }), ...request.headers },
      body,
      signal: controller.signal,
      // A redirect would carry proofs and tokens to wherever it points.
      redirect: "error",
    });
    text = await readText(response, () => {
      clearTimeout(timer);
      timer = setTimeout(abort, STALL_MS);
    });
  } catch {
    signal?.throwIfAborted();
    throw unreachable();
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
  return readReply(response, text);
}

async function readText(response: Response, onProgress: () => void): Promise<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    text += part.value;
    onProgress();
  }
  return text;
}

function readReply(response: Response, text: string): unknown {
  if (response.status === 204) return undefined;
  const json = parseJson(text);
  if (response.ok && json) return json;

  const { code, detail, attemptsLeft } = (json ?? {}) as Partial<Problem>;
  const retryAfter = Number(response.headers.get("Retry-After")) || undefined;
  if (isApiErrorCode(code) && typeof detail === "string") {
    throw new SealbinError(code, detail, { attemptsLeft, retryAfter });
  }
  // Something between us and the server answered: a proxy, or a captive portal.
  if (response.status === 413) {
    throw new SealbinError(
      "too_large",
      "A proxy in front of the server refused this as too large.",
    );
  }
  throw new SealbinError(
    "network",
    `Something other than Sealbin answered (HTTP ${response.status}). Check your connection and try again.`,
    { retryAfter },
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function unreachable(): SealbinError {
  return new SealbinError(
    "network",
    "The server could not be reached. Check your connection and try again.",
  );
}

/** Ends early on abort; the next try then throws the signal's reason. */
function wait(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", done);
      resolve();
    };
    const timer = setTimeout(done, milliseconds);
    signal?.addEventListener("abort", done);
  });
}
