// Next's own server knows only gzip. Brotli makes the same scripts a seventh smaller.
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import path from "node:path";
import { promisify } from "node:util";
import { brotliCompress } from "node:zlib";
import Negotiator from "negotiator";
import { COMMON_HEADERS } from "@/lib/server/http/headers.mjs";

const ADDRESS = "/_next/static/chunks/";
const TYPES: Record<string, string> = { ".js": "text/javascript", ".css": "text/css" };

/** Answers and returns true, or leaves the request to Next. */
type ServeAsset = (address: string, request: IncomingMessage, response: ServerResponse) => boolean;

/** A file is compressed after its first request, which Next answers meanwhile, and then kept in memory. */
export function brotliAssets(root: string): ServeAsset {
  const folder = path.join(root, ".next/static/chunks");
  const unasked = new Set(readdirSync(folder).filter((name) => path.extname(name) in TYPES));
  const compressed = new Map<string, Buffer>();
  // One at a time, so that the disk store keeps its share of Node's threads.
  let queue = Promise.resolve();

  async function compress(name: string): Promise<void> {
    compressed.set(name, await promisify(brotliCompress)(await readFile(path.join(folder, name))));
  }

  return (address, { method, headers }, response) => {
    if (method !== "GET" || !address.startsWith(ADDRESS)) return false;
    if (!new Negotiator({ headers }).encoding(["br"])) return false;
    const name = address.slice(ADDRESS.length);
    if (unasked.delete(name)) queue = queue.then(() => compress(name)).catch(() => undefined);
    const body = compressed.get(name);
    if (!body) return false;
    response.writeHead(200, {
      ...COMMON_HEADERS,
      "Content-Type": `${TYPES[path.extname(name)]}; charset=utf-8`,
      "Content-Encoding": "br",
      "Content-Length": body.length,
      "Cache-Control": "public, max-age=31536000, immutable",
      Vary: "Accept-Encoding",
    });
    response.end(body);
    return true;
  };
}
