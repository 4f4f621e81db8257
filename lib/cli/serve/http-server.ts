import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener, type Server } from "node:http";
import { basePath } from "@/lib/server/config";
import { StartError } from "@/lib/server/config/settings";
import { markUnderServe, PEER_HEADER } from "@/lib/server/http/caller";
import { errorCode, log, summarize } from "@/lib/server/log";
import { brotliAssets } from "./assets";
import { findRoute, respond } from "./dispatch";
import { drainerFor } from "./drain";
import { refuseUnreadable } from "./linger";

interface ListenOptions {
  root: string;
  host: string;
  port: number;
  dev: boolean;
}

const DRAIN_MS = 8000;
/** Longer than the 60 seconds of common proxies, so that they are the ones to hang up. */
const KEEP_ALIVE_MS = 65_000;

/** Serves the API's route modules directly and the rest through Next. Returns what stops it. */
export async function listen({
  root,
  host,
  port,
  dev,
}: ListenOptions): Promise<() => Promise<void>> {
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  const { default: next } = await import("next");
  const app = next({ dev, dir: root, hostname: "localhost", port, httpServer: server });
  await app.prepare();
  const throughNext = app.getRequestHandler();
  const serveAsset = dev ? undefined : brotliAssets(root);
  const base = basePath();

  const handle: RequestListener = (request, response) => {
    request.headers[PEER_HEADER] = request.socket.remoteAddress ?? "";
    // The path and query below the sub-path. Empty for a request outside it.
    const address = request.url?.startsWith(`${base}/`) ? request.url.slice(base.length) : "";
    // A damaged link can have its key in the path. Its page reads the address in the browser.
    const linkPage = /^(\/[srqh])[^a-z]/i.exec(address)?.[1];
    if (linkPage && !request.headers.rsc) request.url = base + linkPage.toLowerCase();
    const refusal = screenForNext(request);
    if (refusal) return void response.writeHead(refusal).end();
    if (serveAsset?.(address, request, response)) return;
    // Only Next reloads changed code, and it answers CORS preflights.
    const found = dev || request.method === "OPTIONS" ? undefined : findRoute(address);
    (found ? respond(found, request, response) : throughNext(request, response)).catch((error) => {
      log().error({ error: summarize(error) }, "response failed");
      response.destroy();
    });
  };
  markUnderServe();
  server.on("request", handle).on("clientError", refuseUnreadable);
  const drain = drainerFor(server);
  await bind(server, host, port);

  return async () => {
    await drain(dev ? 0 : DRAIN_MS);
    await app.close();
  };
}

/** Keeps from Next what it would fail on. Returns the status to refuse with, if any. */
function screenForNext(request: IncomingMessage): number | undefined {
  if (request.method === "TRACE") return 405;
  try {
    decodeURIComponent(request.url?.split("?")[0] ?? "");
    return undefined;
  } catch {
    return 400;
  }
}

async function bind(server: Server, host: string, port: number): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const reasons: Record<string, string> = {
      EADDRINUSE: `PORT ${port} is in use by another program. Choose another.`,
      EACCES: `PORT ${port} needs rights that this user lacks. Choose one above 1023.`,
    };
    throw new StartError(
      reasons[errorCode(error) ?? ""] ?? "HOST is not an address of this machine.",
    );
  }
}
