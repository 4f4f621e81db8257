import { PHASE_PRODUCTION_SERVER } from "next/constants.js";
import { COMMON_HEADERS } from "./lib/server/http/headers.mjs";

const basePath =
  URL.parse(process.env.SEALBIN_URL?.trim() ?? "")?.pathname.replace(/\/$/, "") ?? "";

/** @type {import("next").NextConfig} */
const config = {
  basePath,
  env: { NEXT_PUBLIC_BASE_PATH: basePath },
  // Left external, they become symbolic links in .next, which `npm pack` drops.
  transpilePackages: ["@prisma/client", "pg", "pino", "thread-stream"],
  // pino needs it only for transports, which are not used, and it cannot be bundled.
  turbopack: { resolveAlias: { "thread-stream": "./lib/server/no-thread-stream.mjs" } },
  experimental: {
    // Minifying whole chunks is slower, and takes a kilobyte off the recipient's script.
    turbopackMinifyBeforeChunking: false,
    // Most entries are API routes, which `sealbin serve` never asks Next for.
    preloadEntriesOnStart: false,
  },
  poweredByHeader: false,
  agentRules: false,
  allowedDevOrigins: ["127.0.0.1"],
  devIndicators: false,
  // Next would print each path in development, and a damaged link can put a key in one.
  logging: false,
  images: { unoptimized: true },
  // `npm run lint` checks types; a first start need not wait for that.
  typescript: { ignoreBuildErrors: true },
  headers: async () => [
    {
      source: "/:path*",
      headers: Object.entries(COMMON_HEADERS).map(([key, value]) => ({ key, value })),
    },
  ],
  // However a link was damaged, its page loads and repairs it in the browser.
  rewrites: async () =>
    ["s", "r", "q", "h"].map((page) => ({
      source: `/${page}([^a-z].*)?`,
      destination: `/${page}`,
    })),
};

/** @param {string} phase */
export default async function configure(phase) {
  // The plugin only shapes the build, and loads a compiler that a running server has no use for.
  if (phase === PHASE_PRODUCTION_SERVER) return config;
  const { default: createPlugin } = await import("next-intl/plugin");
  return createPlugin({
    requestConfig: "./components/language/request.ts",
    // Precompiled messages keep the ICU parser out of the recipient's script.
    experimental: {
      messages: { path: "./messages", format: "json", locales: "infer", precompile: true },
    },
  })(config);
}
