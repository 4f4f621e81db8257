import { BASE_PATH } from "@/components/shared/base-path";
import { PageError } from "@/components/shared/errors";
import { activeWorker } from "@/components/shared/service-worker";
import type { Bytes } from "@/lib/crypto/bytes";
import { type FromPage, type FromWorker, type Offer } from "./download-messages";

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
  const worker = await activeWorker("download");
  if (!worker) throw new PageError("downloadNotStarted");
  const token = crypto.randomUUID();
  const { port1: port, port2 } = new MessageChannel();
  const frame = Object.assign(document.createElement("iframe"), {
    hidden: true,
    src: `${BASE_PATH}/download/${token}`,
  });
  const reader = stream.getReader();
  const keepAwake = setInterval(() => worker.postMessage(null), KEEP_AWAKE_MS);
  const send = (message: FromPage): void =>
    port.postMessage(message, typeof message === "string" ? [] : [message.buffer]);

  try {
    signal.throwIfAborted();
    await new Promise<void>((resolve, reject) => {
      const starting = setTimeout(() => reject(new PageError("downloadNotStarted")), START_MS);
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
        cancelled: () => reject(new PageError("downloadCancelled")),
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
