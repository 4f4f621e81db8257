import { once } from "node:events";
import { createServer, request } from "node:http";
import { buffer } from "node:stream/consumers";

/**
 * Stands between a client and a server. `decide(request)` may return "drop" to lose the reply after
 * the server has acted, or `{ status, headers, body }` to answer in the server's place.
 */
export async function flakyProxy(target, decide) {
  const server = createServer(async (incoming, outgoing) => {
    const body = await buffer(incoming).catch(() => undefined);
    if (!body) return;
    const verdict = decide({
      method: incoming.method,
      url: incoming.url,
      headers: incoming.headers,
      body,
    });
    if (verdict?.status)
      return outgoing.writeHead(verdict.status, verdict.headers).end(verdict.body);
    request(
      target + incoming.url,
      { method: incoming.method, headers: incoming.headers },
      (reply) => {
        if (verdict === "drop") return reply.resume().on("end", () => outgoing.destroy());
        reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers));
      },
    )
      .on("error", () => outgoing.destroy())
      .end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    baseUrl: `http://localhost:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
