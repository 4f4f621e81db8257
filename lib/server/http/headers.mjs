// Plain JavaScript, because next.config.mjs reads it too.

/** On every response. Pages add a policy with a nonce in proxy.ts. */
export const COMMON_HEADERS = {
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
  // Or a browser could look up the hosts that a secret links to.
  "X-DNS-Prefetch-Control": "off",
  "X-Frame-Options": "DENY",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Permissions-Policy": "camera=(), microphone=(), geolocation=(), payment=(), usb=()",
  // Browsers ignore it over plain HTTP.
  "Strict-Transport-Security": "max-age=31536000",
};

export const API_HEADERS = {
  ...COMMON_HEADERS,
  "Cache-Control": "no-store",
  "Content-Security-Policy": "default-src 'none'; frame-ancestors 'none'; sandbox",
  "X-Robots-Tag": "noindex",
};
