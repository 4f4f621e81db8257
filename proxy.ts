import { type NextRequest, NextResponse } from "next/server";
import { corsHeaders } from "@/lib/server/http/cors";

/** Gives every page a policy with a fresh nonce. Next finds it in the request and marks its scripts. */
export function proxy(request: NextRequest): NextResponse {
  if (request.nextUrl.pathname.startsWith("/api/"))
    return new NextResponse(null, { status: 204, headers: corsHeaders(request.headers) });
  const policy = contentSecurityPolicy(btoa(crypto.randomUUID()));
  const headers = new Headers(request.headers);
  headers.set("Content-Security-Policy", policy);

  const response = NextResponse.next({ request: { headers } });
  response.headers.set("Content-Security-Policy", policy);
  response.headers.set("Cache-Control", "no-store");
  if (request.nextUrl.pathname !== "/") response.headers.set("X-Robots-Tag", "noindex, nofollow");
  return response;
}

export const config = {
  matcher: [
    "/",
    "/((?!api/|share-target/|_next/static/|icon\\.svg$).*)",
    // Of the API, only CORS preflights: Next holds in memory the body of whatever passes here.
    { source: "/api/v1/:path*", has: [{ type: "header", key: "access-control-request-method" }] },
  ],
};

function contentSecurityPolicy(nonce: string): string {
  const isDev = process.env.NODE_ENV === "development";
  return [
    "default-src 'none'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${isDev ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${isDev ? "'unsafe-inline'" : `'nonce-${nonce}'`}`,
    // Previews of decrypted files.
    "img-src 'self' blob:",
    "media-src blob:",
    "manifest-src 'self'",
    "font-src 'self'",
    "connect-src 'self'",
    "worker-src 'self'",
    // Downloads stream through a hidden frame that the service worker answers.
    "frame-src 'self'",
    "base-uri 'none'",
    // No form is ever submitted by the browser, so none can post what was typed.
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}
