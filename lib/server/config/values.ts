// The kinds of value that a setting can take, each read from text.
import { isIP } from "node:net";
import { z } from "zod";
import { parseDuration } from "@/lib/protocol/duration";
import { MAX_EXPIRY_SECONDS, MIN_EXPIRY_SECONDS } from "@/lib/protocol/limits";
import { type Network, parseNetwork } from "@/lib/protocol/network";
import { readLogo, readPageText } from "./branding";

/** `read` returns undefined for text that it refuses. */
function value<T>(expected: string, read: (text: string) => T | undefined): z.ZodType<T, string> {
  return z.string().transform((text, context) => {
    const result = read(text);
    if (result !== undefined) return result;
    context.addIssue(`must be ${expected}`);
    return z.NEVER;
  });
}

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  return value(`a whole number from ${min} to ${max}`, (text) =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
  );
}

export const toggle = value("on or off", (text) => {
  if (/^(on|true|yes|1)$/i.test(text)) return true;
  return /^(off|false|no|0)$/i.test(text) ? false : undefined;
});

export const hostName = value("an IP address or a host name, with no port", (text) => {
  const bare = text.replace(/^\[(.*)\]$/, "$1");
  return isIP(bare) || /^[a-z0-9]([a-z0-9.-]*[a-z0-9])?$/i.test(bare) ? bare : undefined;
});

export const publicUrl = value(
  "an address like https://secrets.example.com or https://example.com/secrets",
  (text) => {
    const url = plainUrl(text);
    return url && /^(\/[\w-]+)*\/?$/.test(new URL(url).pathname) ? url : undefined;
  },
);

export const postgresUrl = value("like postgresql://user:password@host:5432/database", (text) =>
  /^postgres(ql)?:\/\//.test(text) ? text : undefined,
);

export const networks = value("IP addresses or CIDR ranges, separated by commas", (text) => {
  const parsed = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(parseNetwork);
  return parsed.every((network): network is Network => network !== undefined) ? parsed : undefined;
});

export const size = value("a size such as 512MiB, 10GB or 1048576", (text) => {
  const [, amount, prefix = "", binary] =
    /^(\d+(?:\.\d+)?) ?(?:([kmgt])(i?))?b?$/i.exec(text) ?? [];
  const power = prefix ? "kmgt".indexOf(prefix.toLowerCase()) + 1 : 0;
  const bytes = Math.floor(Number(amount) * (binary ? 1024 : 1000) ** power);
  return bytes <= 2 ** 50 ? bytes : undefined;
});

export const webUrl = value("an http:// or https:// address, with no query", plainUrl);

function plainUrl(text: string): string | undefined {
  const url = URL.parse(text);
  const isPlain = url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname;
  return isPlain ? url.href.replace(/\/$/, "") : undefined;
}

export const origins = value(
  "origins like https://app.example.com, separated by commas, or *",
  (text) => {
    const listed = text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((item) => (item === "*" ? item : plainUrl(item)));
    return listed.every(
      (item): item is string =>
        item === "*" || (item !== undefined && item === new URL(item).origin),
    )
      ? listed
      : undefined;
  },
);

export const expiry = value("from 1m to 365d, such as 7d", (text) => {
  const seconds = parseDuration(text);
  return seconds >= MIN_EXPIRY_SECONDS && seconds <= MAX_EXPIRY_SECONDS ? seconds : undefined;
});

export const headerName = value("the name of a header", (text) =>
  /^[\w-]+$/.test(text) ? text : undefined,
);
export const logo = value(
  "an SVG, PNG, JPEG or WebP file that can be read, or a data: address",
  readLogo,
);
export const pageText = value("text, or a text file that can be read", readPageText);

export function token(minLength: number): z.ZodString {
  return z.string().min(minLength, {
    error: `must be at least ${minLength} characters; try \`openssl rand -hex 32\``,
  });
}
