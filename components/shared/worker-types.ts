// The project's types are the page's, which clash with a service worker's.
export interface FetchEvent extends Event {
  request: Request;
  respondWith(response: Response | Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}

declare global {
  function skipWaiting(): Promise<void>;
}
