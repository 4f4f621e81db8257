import type { Attachment } from "@/components/files/pick";
import type { Content } from "@/lib/crypto/envelope";

/** What the composer can start from. */
export interface Draft extends Omit<Content, "viewOnly"> {
  files?: Attachment[];
  /** There were files that could not be brought along. */
  lacksFiles?: boolean;
}

const ASK_EVERY_MS = 200;
/** How long a new tab may take to load. */
const OFFER_MS = 60_000;
/** How long the holder may be silent. */
const SILENCE_MS = 10_000;

// A draft goes from its holder to a new tab through the browser's memory, and is stored nowhere.
// The tab keeps asking, so it does not matter which of the two is ready first.
function channelFor(token: string): BroadcastChannel {
  return new BroadcastChannel(`sealbin:draft:${token}`);
}

/** Resolves once the draft has been taken, or nobody has asked for a minute. */
export function offerDraft(token: string, preparing: Promise<Draft>): Promise<void> {
  const channel = channelFor(token);
  let draft: Draft | undefined;
  void preparing.then((prepared) => (draft = prepared));
  return new Promise<void>((resolve) => {
    let timer = setTimeout(resolve, OFFER_MS);
    channel.onmessage = ({ data }) => {
      if (data !== "ask") return;
      clearTimeout(timer);
      channel.postMessage(draft ?? "wait");
      if (draft) resolve();
      else timer = setTimeout(resolve, OFFER_MS);
    };
  }).finally(() => channel.close());
}

/** Rejects if nobody holds a draft under this token. */
export function takeDraft(token: string): Promise<Draft> {
  const channel = channelFor(token);
  const asking = setInterval(() => channel.postMessage("ask"), ASK_EVERY_MS);
  return new Promise<Draft>((resolve, reject) => {
    let timer = setTimeout(reject, SILENCE_MS);
    channel.onmessage = ({ data }: MessageEvent<Draft | "ask" | "wait">) => {
      if (data === "ask") return;
      clearTimeout(timer);
      if (data === "wait") timer = setTimeout(reject, SILENCE_MS);
      else resolve(data);
    };
  }).finally(() => {
    clearInterval(asking);
    channel.close();
  });
}
