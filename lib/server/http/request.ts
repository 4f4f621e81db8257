/**
 * As much of a `Request` as the routes use. `sealbin serve` supplies just this, since building a
 * whole one, with its stream and its abort signal, costs more than storing a secret.
 */
export interface ApiRequest extends Pick<Request, "method" | "url" | "headers"> {
  body: { values(options: { preventCancel: true }): AsyncIterable<Uint8Array<ArrayBuffer>> } | null;
}
