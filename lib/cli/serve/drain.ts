import { once } from "node:events";
import type { Server } from "node:http";
import type { Socket } from "node:net";

/** Returns what closes the server, after letting requests under way finish for a while. */
export function drainerFor(server: Server): (limitMs: number) => Promise<void> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.once("close", () => sockets.delete(socket));
  });

  function closeIdle(): void {
    server.closeIdleConnections();
    // Browsers connect ahead of need, and Node does not count such a connection as idle.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  return async (limitMs) => {
    const closed = once(server.close(), "close", { signal: AbortSignal.timeout(limitMs) });
    const timer = setInterval(closeIdle, 50);
    await closed.catch(() => server.closeAllConnections());
    clearInterval(timer);
  };
}
