import type { z } from "zod";
import { SealbinError } from "@/lib/protocol/errors";
import type { ApiRequest } from "./request";

const SMALL_BODY_BYTES = 16 * 1024;
const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

/** Reads a JSON body and checks it. Errors name the field, and never repeat its value. */
export async function readJson<Schema extends z.ZodType>(
  request: ApiRequest,
  schema: Schema,
  maxBytes: number = SMALL_BODY_BYTES,
): Promise<z.output<Schema>> {
  return check(schema, parseJson(await readBytes(request, maxBytes)));
}

export function check<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const { issues } = result.error;
  const tooLarge = issues.some((issue) => issue.code === "custom" && issue.params?.tooLarge);
  const detail = issues.slice(0, 3).map(explain).join(" ");
  throw new SealbinError(tooLarge ? "too_large" : "invalid_request", detail);
}

/** Stops at the first byte past the limit, whatever Content-Length claims. */
export async function readBytes(
  request: ApiRequest,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  let length = Number(request.headers.get("content-length"));
  const parts: Uint8Array<ArrayBuffer>[] = [];
  if (request.body && !(length > maxBytes)) {
    length = 0;
    try {
      for await (const part of request.body.values({ preventCancel: true })) {
        if ((length += part.length) > maxBytes) break;
        parts.push(part);
      }
    } catch {
      throw new SealbinError("invalid_request", "The request was cut off. Send it again.");
    }
  }
  if (length > maxBytes) {
    throw new SealbinError("too_large", `The request is over the limit of ${maxBytes} bytes.`);
  }
  return parts.length === 1 && parts[0] ? parts[0] : Buffer.concat(parts);
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(strictUtf8.decode(bytes));
  } catch {
    throw new SealbinError("invalid_request", "The body must be JSON in UTF-8.");
  }
}

function explain(issue: z.core.$ZodIssue): string {
  if (issue.code === "unrecognized_keys") {
    const name = [...issue.path, issue.keys[0]?.slice(0, 40)].join(".");
    return `"${name}" is not a field that this server knows.`;
  }
  if (issue.path.length === 0) {
    return issue.code === "invalid_type" ? "The body must be a JSON object." : issue.message;
  }
  const field = `"${issue.path.join(".")}"`;
  return /^[a-z]/.test(issue.message)
    ? `${field} ${issue.message}.`
    : `${field}: ${issue.message}.`;
}
