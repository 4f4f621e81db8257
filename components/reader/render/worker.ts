import { render, type Source } from ".";

self.onmessage = async ({ data }: MessageEvent<Source>) =>
  self.postMessage(await render(data).catch(() => null));
