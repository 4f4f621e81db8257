// A load generator that takes little of the two cores that it shares with the server.
import { once } from "node:events";
import { connect } from "node:net";

const CONNECTIONS = 32;

export function post(path, body = "", headers = "") {
  return `POST ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\n${headers}Content-Length: ${body.length}\r\n\r\n${body}`;
}

/** Sends every request, one at a time on each connection. Returns requests a second; throws on any other status. */
export async function rateOf(port, requests, status) {
  const queue = requests.map((request) => Buffer.from(request)).values();
  const sockets = Array.from({ length: CONNECTIONS }, () =>
    connect(port, "127.0.0.1").setEncoding("latin1"),
  );
  await Promise.all(sockets.map((socket) => once(socket, "connect")));
  const started = performance.now();
  try {
    await Promise.all(sockets.map((socket) => drive(socket, queue, status)));
    return (requests.length * 1000) / (performance.now() - started);
  } finally {
    for (const socket of sockets) socket.destroy();
  }
}

function drive(socket, queue, status) {
  return new Promise((resolve, reject) => {
    let reply = "";
    const sendNext = () => {
      const { value } = queue.next();
      reply = "";
      return value ? socket.write(value) : resolve();
    };
    socket.setTimeout(30_000, () => reject(new Error("No reply."))).on("error", reject);
    socket.on("data", (piece) => {
      const headEnd = (reply += piece).indexOf("\r\n\r\n") + 4;
      if (headEnd < 4) return;
      const length = Number(/content-length: (\d+)/i.exec(reply.slice(0, headEnd))?.[1] ?? 0);
      if (reply.length < headEnd + length) return;
      if (reply.startsWith(`HTTP/1.1 ${status}`)) sendNext();
      else reject(new Error(reply.slice(0, 1500)));
    });
    sendNext();
  });
}
