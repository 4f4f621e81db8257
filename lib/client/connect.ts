import { findBase } from "@/lib/crypto/link";
import { SealbinError } from "@/lib/protocol/errors";
import type { InstanceConfig } from "@/lib/protocol/instance";
import { parseApiKey } from "./api-key";
import { call, type Connection } from "./transport";

export interface ServerOptions {
  /** Your server, such as "https://secrets.example.com". A link names its own. */
  baseUrl?: string;
  /** Sent to `baseUrl` alone, and only to create. */
  apiKey?: string;
  signal?: AbortSignal;
}

/** A bare host name means HTTPS. */
export function normalizeBaseUrl(text: string | undefined): string {
  const trimmed = text?.trim() ?? "";
  const address = trimmed.includes("://") ? trimmed : `https://${trimmed}`;
  const url = URL.canParse(address) && new URL(address);
  if (url && /^https?:$/.test(url.protocol)) return url.origin + url.pathname.replace(/\/+$/, "");
  throw new SealbinError(
    "invalid_request",
    "A server's address is needed, such as https://secrets.example.com.",
  );
}

export function connectToServer({ baseUrl, apiKey, signal }: ServerOptions): Connection {
  return {
    baseUrl: normalizeBaseUrl(baseUrl),
    bearer: apiKey ? parseApiKey(apiKey).bearer : undefined,
    signal,
    waitsWhenLimited: true,
  };
}

/** Anyone can write a link, and a link is all that its calls need, so they never carry the API key. */
export function connectToLink(link: string, { baseUrl, signal }: ServerOptions): Connection {
  const named = findBase(link) ?? baseUrl;
  if (named) return connectToServer({ baseUrl: named, signal });
  throw new SealbinError(
    "invalid_request",
    "The server's address is missing from this link, or is broken across lines. Give the link whole, from https:// on.",
  );
}

export function getInstanceConfig(connection: Connection): Promise<InstanceConfig> {
  return call(connection, { method: "GET", path: "/v1/config" });
}
