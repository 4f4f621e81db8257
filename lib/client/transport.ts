import { type Bytes, concat } from "@/lib/crypto/bytes";
import { type ApiErrorCode, hasCode, type Problem, SealbinError } from "@/lib/protocol/errors";
import { MAX_REPLY_BYTES } from "@/lib/protocol/limits";

/** Which server to call, and how. */
export interface Connection {
  /** The server's address, with no slash at the end. */
  baseUrl: string;
  /** The part of an API key that the server may see. */
  bearer?: string;
  /** Added to every call. */
  headers?: Record<string, string>;
  /** Waits out a rate limit, which a script would rather do than fail, and a person would not. */
  waitsWhenLimited?: boolean;
  signal?: AbortSignal;
  /** Told of every call that fails for good, before its caller is. */
  onError?: (error: unknown) => void;
}

export interface Call {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Below `/api`. */
  path: string;
  headers?: Record<string, string>;
  /** Bytes are sent as they are, anything else as JSON. */
  body?: object;
  /** The reply is bytes, and not JSON. */
  wantsBytes?: boolean;
  /** Giving up would waste a transfer, so it is tried for minutes rather than seconds. */
  patient?: boolean;
  /** Lets it finish after the page has closed. */
  keepalive?: boolean;
  /** Called before each further try. */
  onRetry?: () => void;
}

const FAULTS: ApiErrorCode[] = ["rate_limited", "internal", "unavailable", "storage_full"];
const FIRST_DELAYS_MS = [250, 750, 2000];
const LATER_DELAY_MS = 5000;
/** The most waiting between tries, in all. The first is enough for a server's restart. */
const PATIENCE_MS = { usual: 10_000, long: 5 * 60_000 };
/** A stalled call must give way to its retry well before a claim runs out. */
const STALL_MS = 20_000;
/** The slowest upload that is waited for: about 80 kbit/s. */
const UPLOAD_BYTES_PER_MS = 10;

/** No call spends or loses anything by being repeated, so a lost connection or a busy server is tried again. */
export async function call<Reply>(connection: Connection, request: Call): Promise<Reply> {
  let waited = 0;
  for (let attempt = 0; ; attempt++) {
    try {
      return (await callOnce(connection, request)) as Reply;
    } catch (error) {
      const delay = retryDelay(error, attempt);
      const isPatient =
        request.patient || (connection.waitsWhenLimited && hasCode(error, "rate_limited"));
      if ((waited += delay) > (isPatient ? PATIENCE_MS.long : PATIENCE_MS.usual)) {
        connection.onError?.(error);
        throw error;
      }
      await wait(delay, connection.signal);
      request.onRetry?.();
    }
  }
}

/** A connection that also ends when `signal` fires. */
export function until(connection: Connection, signal: AbortSignal): Connection {
  return {
    ...connection,
    signal: connection.signal ? AbortSignal.any([connection.signal, signal]) : signal,
  };
}

function retryDelay(error: unknown, attempt: number): number {
  if (!hasCode(error, "network", "unavailable", "rate_limited")) return Infinity;
  return Math.max(FIRST_DELAYS_MS[attempt] ?? LATER_DELAY_MS, (error.facts.retryAfter ?? 0) * 1000);
}

async function callOnce(
  { baseUrl, bearer, headers, signal }: Connection,
  request: Call,
): Promise<unknown> {
  signal?.throwIfAborted();
  const isBytes = ArrayBuffer.isView(request.body);
  const body = isBytes ? (request.body as Bytes) : request.body && JSON.stringify(request.body);
  const type = isBytes ? "application/octet-stream" : "application/json";
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  let timer = setTimeout(abort, STALL_MS + (body?.length ?? 0) / UPLOAD_BYTES_PER_MS);
  signal?.addEventListener("abort", abort);

  let response: Response;
  let bytes: Bytes;
  try {
    response = await fetch(`${baseUrl}/api${request.path}`, {
      method: request.method,
      headers: {
        ...(body && { "Content-Type": type }),
        ...(bearer && { Authorization: `Bearer ${bearer}` }),
        ...headers,
        ...request.headers,
      },
      body,
      signal: controller.signal,
      keepalive: request.keepalive,
      // A redirect would carry proofs and tokens to wherever it points.
      redirect: "error",
    });
    bytes = await readBytes(response, () => {
      clearTimeout(timer);
      timer = setTimeout(abort, STALL_MS);
    });
  } catch (cause) {
    abort();
    signal?.throwIfAborted();
    const message = "The server could not be reached. Check your connection and try again.";
    throw Object.assign(new SealbinError("network", message), { cause });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
  const isBytesReply =
    response.ok && response.headers.get("Content-Type") === "application/octet-stream";
  return request.wantsBytes && isBytesReply ? bytes : readReply(response, bytes);
}

/** A link can name any server, so a reply is not trusted to end. */
async function readBytes(response: Response, onProgress: () => void): Promise<Bytes> {
  const reader = response.body?.getReader();
  const parts: Uint8Array[] = [];
  let length = 0;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    if ((length += part.value.length) > MAX_REPLY_BYTES)
      throw new RangeError("The reply is too long.");
    parts.push(part.value);
    onProgress();
  }
  return concat(parts);
}

function readReply(response: Response, bytes: Bytes): unknown {
  if (response.status === 204) return undefined;
  const json = parseJson(new TextDecoder().decode(bytes));
  if (response.ok && json) return json;

  const { code, detail, attemptsLeft, notBefore, workBits } = (json ?? {}) as Partial<Problem>;
  const retryAfter = Number(response.headers.get("Retry-After")) || undefined;
  // A later server may refuse with a new code. An unknown fault is tried again, as a gateway's is.
  const isFault = response.status >= 500 || response.status === 429;
  if (
    typeof code === "string" &&
    typeof detail === "string" &&
    (!isFault || FAULTS.includes(code))
  ) {
    throw new SealbinError(code, detail, { attemptsLeft, retryAfter, notBefore, workBits });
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

/** Ends early on abort; the next try then throws the signal's reason. */
export function wait(milliseconds: number, signal?: AbortSignal): Promise<void> {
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
