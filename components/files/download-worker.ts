// A service worker that turns a page's decrypted stream into an ordinary download. It holds no key,
// stores nothing, and controls only the hidden frames under its scope.
import type { FetchEvent } from "@/components/shared/worker-types";
import type { FromPage, FromWorker, Offer } from "./download-messages";

const offers = new Map<string, Offer & { port: MessagePort }>();

addEventListener("install", () => void skipWaiting());

// A message without a port only keeps the worker awake.
addEventListener("message", ({ data, ports: [port] }: MessageEvent<Offer>) => {
  if (!port) return;
  offers.set(data.token, { ...data, port });
  tell(port, "ready");
});

addEventListener("fetch", (event) => {
  const { request } = event as FetchEvent;
  const token = request.url.split("/").at(-1) ?? "";
  const offer = offers.get(token);
  offers.delete(token);
  if (offer) tell(offer.port, "started");
  (event as FetchEvent).respondWith(
    offer?.file ? download(offer.file, offer.port) : new Response(""),
  );
});

/** Always an attachment of plain bytes, so no file is ever rendered on this origin. */
function download({ name, size }: { name: string; size: number }, port: MessagePort): Response {
  let arrived: () => void;
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      port.onmessage = ({ data }: MessageEvent<FromPage>) => {
        if (data === "end") controller.close();
        else if (data === "failed") controller.error(new Error("The download failed."));
        else controller.enqueue(data);
        arrived();
      };
    },
    pull: () =>
      new Promise((resolve) => {
        arrived = resolve;
        tell(port, "pull");
      }),
    cancel: () => tell(port, "cancelled"),
  });
  const encodedName = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return new Response(body, {
    headers: {
      "Content-Type": "application/octet-stream",
      "Content-Disposition": `attachment; filename*=UTF-8''${encodedName}`,
      "Content-Length": String(size),
      "Content-Security-Policy": "default-src 'none'",
      "X-Content-Type-Options": "nosniff",
    },
  });
}

function tell(port: MessagePort, message: FromWorker): void {
  port.postMessage(message);
}
