// The baseline for files: the same chunks, three at a time, unencrypted, on Node's own HTTP.
// node bare.mjs serve FOLDER | up PORT FILE | down PORT FILE SIZE
import { once } from "node:events";
import { open, readFile, writeFile } from "node:fs/promises";
import { createServer, request } from "node:http";
import path from "node:path";

const CHUNK = 2 * 1024 * 1024;
const [task, place, file, size] = process.argv.slice(2);

async function call(method, index, body) {
  const [response] = await once(
    request({ host: "127.0.0.1", port: place, path: `/${index}`, method }).end(body),
    "response",
  );
  return Buffer.concat(await response.toArray());
}

async function eachChunk(length, move) {
  const indexes = Array(Math.ceil(length / CHUNK)).keys();
  const lane = async () => {
    for (const index of indexes) await move(index);
  };
  await Promise.all([lane(), lane(), lane()]);
}

if (task === "serve") {
  createServer(async (incoming, outgoing) => {
    const stored = path.join(place, path.basename(incoming.url));
    if (incoming.method === "GET") return outgoing.end(await readFile(stored));
    await writeFile(stored, Buffer.concat(await incoming.toArray()), { flush: true });
    outgoing.end();
  }).listen(process.env.PORT, "127.0.0.1", () => console.log("ready"));
} else if (task === "up") {
  const handle = await open(file);
  await eachChunk((await handle.stat()).size, async (index) => {
    const { buffer, bytesRead } = await handle.read(
      Buffer.allocUnsafe(CHUNK),
      0,
      CHUNK,
      index * CHUNK,
    );
    await call("PUT", index, buffer.subarray(0, bytesRead));
  });
  await handle.close();
} else {
  const handle = await open(file, "w");
  await eachChunk(size, async (index) => {
    const bytes = await call("GET", index);
    await handle.write(bytes, 0, bytes.length, index * CHUNK);
  });
  await handle.sync();
  await handle.close();
}
