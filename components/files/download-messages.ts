// What the page and the download worker tell each other.

/** Sent to the worker with a port, over which the rest passes. */
export interface Offer {
  token: string;
  /** Missing for a probe, which saves nothing. */
  file?: { name: string; size: number };
}

export type FromWorker = "ready" | "started" | "pull" | "cancelled";
export type FromPage = Uint8Array<ArrayBuffer> | "end" | "failed";
