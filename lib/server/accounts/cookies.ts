import { parseCookie } from "cookie";
import { siteOrigin } from "../http/site";

export interface CookieSpec {
  name: string;
  options: { httpOnly: true; sameSite: "lax"; path: "/"; secure: boolean };
}

type Purpose = "session" | "csrf" | "callback" | "device" | "state" | "pkce" | "nonce";

/** `__Host-` keeps sibling domains from planting one. The port keeps instances on one host apart. */
export function cookieFor(purpose: Purpose, headers: Headers): CookieSpec {
  const { protocol, port } = siteOrigin(headers);
  const secure = protocol === "https:";
  return {
    name: `${secure ? "__Host-" : ""}sealbin${port}.${purpose}`,
    options: { httpOnly: true, sameSite: "lax", path: "/", secure },
  };
}

export function readCookie(purpose: Purpose, headers: Headers): string | undefined {
  return parseCookie(headers.get("cookie") ?? "")[cookieFor(purpose, headers).name];
}
