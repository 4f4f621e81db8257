import pino from "pino";
import { parseSettings } from "./config/settings";

let logger: pino.Logger | undefined;

/** JSON lines on standard output. Callers pass chosen fields, never a request, URL or error. */
export function log(): pino.Logger {
  return (logger ??= pino({
    level: parseSettings(process.env).SEALBIN_LOG_LEVEL,
    base: null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
  }));
}

export interface ErrorSummary {
  name: string;
  code?: string;
  frames: string[];
}

/** Where an error arose, without its message: drivers quote the values that they were given. */
export function summarize(error: unknown): ErrorSummary {
  if (!(error instanceof Error)) return { name: typeof error, frames: [] };
  const trace = error.stack?.replace(error.message, "") ?? "";
  return {
    name: error.name,
    code: errorCode(error),
    frames: trace.match(/(?<=^ {4}at ).*/gm) ?? [],
  };
}

interface CodedError {
  code?: unknown;
  meta?: { driverAdapterError?: { cause?: { originalCode?: string; kind?: string } } };
}

/** The most exact code on an error: PostgreSQL's, else Prisma's or the system's. */
export function errorCode(error: unknown): string | undefined {
  const { code, meta } = (error ?? {}) as CodedError;
  const cause = meta?.driverAdapterError?.cause;
  return cause?.originalCode ?? cause?.kind ?? (typeof code === "string" ? code : undefined);
}
