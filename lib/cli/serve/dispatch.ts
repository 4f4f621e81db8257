// Calls a route module straight from Node's HTTP server: Next's router costs more than the work.
import type { IncomingMessage, ServerResponse } from "node:http";
import { type RouteModule, routes } from "sealbin:routes";
import { SealbinError } from "@/lib/protocol/errors";
import type { ApiRequest } from "@/lib/server/http/request";
import { route } from "@/lib/server/http/route";
import type { Response } from "./buffered-response";
import { discardRest } from "./linger";

interface FoundRoute {
  module: RouteModule;
  params: Record<string, string>;
}

const patterns = routes.map(([path, module]) => ({
  pattern: new RegExp(
    `^${path.replaceAll(".", "\\.").replace(/\[(\w+)\]/g, "(?<$1>[^/?]+)")}(\\?|$)`,
  ),
  module,
}));

const refuseMethod = route({ name: "unknown" }, () => {
  throw new SealbinError(
    "method_not_allowed",
    "This route takes only the methods in the Allow header.",
  );
});

export function findRoute(url: string): FoundRoute | undefined {
  for (const { pattern, module } of patterns) {
    const match = pattern.exec(url);
    if (match) return { module, params: { ...match.groups } };
  }
  return undefined;
}

export async function respond(
  { module, params }: FoundRoute,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const method = incoming.method === "HEAD" ? "GET" : (incoming.method ?? "GET");
  const handler = module[method];
  const context = { params: Promise.resolve(params) };
  const response = handler
    ? await handler(toRequest(incoming, method), context)
    : await refuseMethod(toRequest(incoming, "GET"), context);
  if (!handler) response.headers.set("Allow", Object.keys(module).join(", "));

  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) outgoing.setHeader(name, value);
  outgoing.end((response as unknown as Response).content);
  if (!incoming.complete) discardRest(incoming);
}

function toRequest(incoming: IncomingMessage, method: string): ApiRequest {
  return {
    method,
    url: `http://localhost${incoming.url}`,
    headers: new Headers(incoming.headers as Record<string, string>),
    body: { values: () => incoming.iterator({ destroyOnReturn: false }) },
  };
}
