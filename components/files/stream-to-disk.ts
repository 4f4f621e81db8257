import { BASE_PATH } from "@/components/shared/base-path";
import type { Bytes } from "@/lib/crypto/bytes";
import { SealbinError } from "@/lib/protocol/errors";
import { type FromPage, type FromWorker, type Offer } from "./download-messages";

const DOWNLOAD_SCOPE = `${BASE_PATH}/download/`;
const START_MS = 10_000;
/** Browsers stop a service worker after about 30 seconds without an event. */
const KEEP_AWAKE_MS = 5000;
/** The frame has to outlast the browser's taking over of a download that is already complete. */
const FRAME_MS = 60_000;

let probing: Promise<boolean> | undefined;

/** Finds out by trying: private windows and in-app browsers may have the API and still refuse. */
export function canStreamToDisk(): Promise<boolean> {
  return (probing ??= Promise.race([
    offer(undefined, new ReadableStream(), AbortSignal.timeout(START_MS)).then(
      () => true,
      () => false,
    ),
    new Promise<boolean>((resolve) => setTimeout(resolve, START_MS, false)),
  ]));
}

/** Resolves once the browser has taken every byte. If the stream fails, so does the download. */
export function streamToDisk(
  name: string,
  size: number,
  stream: ReadableStream<Bytes>,
  signal: AbortSignal,
): Promise<void> {
  return offer({ name, size }, stream, signal);
}

async function offer(
  file: Offer["file"],
  stream: ReadableStream<Bytes>,
  signal: AbortSignal,
): Promise<void> {
  const worker = await activeWorker();
  const token = crypto.randomUUID();
  const { port1: port, port2 } = new MessageChannel();
  const frame = Object.assign(document.createElement("iframe"), {
    hidden: true,
    src: DOWNLOAD_SCOPE + token,
  });
  const reader = stream.getReader();
  const keepAwake = setInterval(() => worker.postMessage(null), KEEP_AWAKE_MS);
  const send = (message: FromPage): void =>
    port.postMessage(message, typeof message === "string" ? [] : [message.buffer]);

  try {
    signal.throwIfAborted();
    await new Promise<void>((resolve, reject) => {
      const starting = setTimeout(
        () => reject(notSaved("unsupported", "The browser did not start the download.")),
        START_MS,
      );
      signal.addEventListener("abort", () => {
        send("failed");
        reject(signal.reason as Error);
      });
      const handlers: Record<FromWorker, () => void> = {
        ready: () => document.body.append(frame),
        started() {
          clearTimeout(starting);
          if (!file) resolve();
        },
        pull: () =>
          void reader.read().then(({ value }) => {
            send(value ?? "end");
            if (!value) resolve();
          }, reject),
        cancelled: () =>
          reject(notSaved("cancelled", "The download was cancelled in the browser.")),
      };
      port.onmessage = ({ data }: MessageEvent<FromWorker>) => handlers[data]();
      worker.postMessage({ token, file } satisfies Offer, [port2]);
    });
  } catch (error) {
    send("failed");
    throw error;
  } finally {
    clearInterval(keepAwake);
    setTimeout(() => frame.remove(), FRAME_MS);
    reader.cancel().catch(() => undefined);
  }
}

async function activeWorker(): Promise<ServiceWorker> {
  const known = await navigator.serviceWorker.getRegistration(DOWNLOAD_SCOPE);
  const registration = known?.scope.endsWith(DOWNLOAD_SCOPE)
    ? known
    : await navigator.serviceWorker.register(`${BASE_PATH}/download-worker.js`, {
        scope: DOWNLOAD_SCOPE,
      });
  const worker = registration.active ?? registration.waiting ?? registration.installing;
  while (worker && worker.state !== "activated" && worker.state !== "redundant") {
    await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
  }
  if (worker?.state !== "activated")
    throw notSaved("unsupported", "The browser did not start the download.");
  return worker;
}

function notSaved(code: "unsupported" | "cancelled", reason: string): SealbinError {
  return new SealbinError(code, `${reason} You can save it again without using another view.`);
}
