import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { text } from "node:stream/consumers";

/** A webhook receiver on loopback. `answer` may return a status and headers, or never resolve. */
export async function startReceiver(answer = () => [204], tls = undefined) {
  const received = [];
  const listener = async (request, response) => {
    const delivery = { path: request.url, headers: request.headers, body: await text(request) };
    received.push({ ...delivery, event: JSON.parse(delivery.body) });
    response.writeHead(...(await answer(delivery))).end();
  };
  const server = (tls ? https.createServer(tls, listener) : http.createServer(listener)).listen(
    0,
    "127.0.0.1",
  );
  await once(server, "listening");
  const { port } = server.address();
  return {
    received,
    port,
    url: `http://127.0.0.1:${port}/hook`,
    close: () => server.close().closeAllConnections(),
  };
}
