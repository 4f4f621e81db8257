import { SealbinError } from "@/lib/protocol/errors";
import { config } from "../config";
import type { ApiRequest } from "./request";

/** The origin that browsers know this server by. Off loopback it is HTTPS, or no page could encrypt. */
export function siteOrigin(headers: Headers): URL {
  const { SEALBIN_URL } = config();
  if (SEALBIN_URL) return new URL(SEALBIN_URL);
  const host = headers.get("host") ?? "";
  const isLoopback = /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/.test(host);
  return URL.parse(`${isLoopback ? "http" : "https"}://${host}`) ?? new URL("https://invalid");
}

/** Browsers name the calling page's origin on every write, and a page cannot change that. */
export function requireSameOrigin(request: ApiRequest): void {
  if (request.method === "GET" || request.method === "HEAD") return;
  const { origin } = siteOrigin(request.headers);
  if (request.headers.get("origin") !== origin) {
    throw new SealbinError("cross_site", `Accounts work only from pages at ${origin}.`);
  }
}

/** Comes before counting, or any page could use up its visitors' allowances. */
export function refuseOtherSites({ method, headers }: ApiRequest): void {
  // A whole page may come from anywhere: a sign-in provider sends the browser back, for one.
  const isPage = method === "GET" && headers.get("sec-fetch-dest") === "document";
  if (!isPage && /^(cross|same)-site$/.test(headers.get("sec-fetch-site") ?? "")) {
    throw new SealbinError("cross_site", "This server takes no calls from pages on other origins.");
  }
}
