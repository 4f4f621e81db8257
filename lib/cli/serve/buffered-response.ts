/**
 * Takes the place of `Response` in the server's bundle, and nowhere else (see scripts/bundle.ts). No
 * reply is larger than a chunk, so it keeps its content as it is, which spares a stream and two copies.
 */
export class Response {
  readonly status: number;
  /** Of two names that differ only in case, the later is sent. */
  readonly headers: Map<string, string>;

  constructor(
    readonly content: string | Uint8Array | null,
    { status = 200, headers }: ResponseInit = {},
  ) {
    this.status = status;
    this.headers = new Map(headers && new Headers(headers));
  }

  static json(data: unknown, init?: ResponseInit): Response {
    const response = new Response(JSON.stringify(data), init);
    if (!response.headers.has("content-type"))
      response.headers.set("content-type", "application/json");
    return response;
  }
}
