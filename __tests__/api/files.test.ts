import { copyFileSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { unzipSync } from "fflate";
import { createSecret } from "@/lib/client/create";
import { readAll } from "@/lib/client/files/source";
import { asZip } from "@/lib/client/files/zip";
import { openSecret } from "@/lib/client/open";
import { withListedSize } from "../support/damaged";
import { chunkPaths, MiB, noise, sha256 } from "../support/files";
import { flakyProxy } from "../support/flaky-proxy";
import { stack, startReplica } from "../support/stack";

const connection = { baseUrl: stack.primary };
const hashesOf = async (files) => {
  const hashes = [];
  for (const file of files) hashes.push(sha256(await readAll(file.stream())));
  return hashes;
};

async function* inPieces(bytes, pieceLength) {
  for (let start = 0; start < bytes.length; start += pieceLength)
    yield bytes.subarray(start, start + pieceLength);
}

test("files of any size, from any source, come back alone and as a ZIP", () => {
  const size = fc.oneof(
    fc.constantFrom(0, 1, 4096, 2 * MiB - 1, 2 * MiB, 2 * MiB + 1),
    fc.nat(3 * MiB),
  );
  const wrap = [
    (bytes) => bytes,
    (bytes) => new Blob([bytes]),
    (bytes) => new Blob([bytes]).stream(),
    (bytes) => inPieces(bytes, 700_001),
    (bytes) => new Uint8Array(bytes).buffer,
  ];
  return fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(size, fc.constantFrom(...wrap)), { minLength: 1, maxLength: 4 }),
      async (plan) => {
        const contents = plan.map(([length], index) => noise(length, index));
        const files = plan.map(([, source], index) => ({
          name: `é/${index}`,
          content: source(contents[index]),
        }));
        const opened = await openSecret(connection, await createSecret(connection, { files }));
        expect(await hashesOf(opened.files.toReversed())).toEqual(contents.map(sha256).reverse());

        const zip = asZip(opened.files);
        const archive = await readAll(zip.stream());
        expect(archive).toHaveLength(zip.size);
        expect(
          Object.entries(unzipSync(archive)).map(([name, bytes]) => [name, sha256(bytes)]),
        ).toEqual(files.map(({ name }, index) => [name, sha256(contents[index])]));
        await opened.finish();
      },
    ),
    {
      numRuns: 12,
      examples: [
        [[[0, wrap[0]]]],
        [
          [
            [2 * MiB, wrap[3]],
            [0, wrap[1]],
          ],
        ],
      ],
    },
  );
});

test("text that is too long for the envelope travels as a file, unnoticed", async () => {
  const text = `\ufeff${"秘密\r\n".repeat(300_000)}`;
  const secret = await createSecret(connection, {
    text,
    files: [{ name: "a", content: noise(5) }],
  });
  const opened = await openSecret(connection, secret);
  expect(opened.text === text).toBe(true);
  expect(await hashesOf(opened.files)).toEqual([sha256(noise(5))]);
});

test("too many files, or one that changes size, is refused and leaves no upload open", async () => {
  const files = Array(201).fill({ name: "a", content: noise(1) });
  await expect(createSecret(connection, { files })).rejects.toThrow("at most 200 files");
  const calls = [];
  const proxy = await flakyProxy(stack.primary, ({ method }) => void calls.push(method));
  const shrunk = { name: "log.txt", size: 10, content: inPieces(noise(9), 4) };
  await expect(createSecret(proxy, { files: [shrunk] })).rejects.toThrow(
    "“log.txt” could not be read",
  );
  proxy.close();
  expect(calls).toEqual(["PUT", "DELETE"]);
});

test("a transfer goes on through a server that is killed, each way", async () => {
  let server = await startReplica();
  const restart = async () => {
    await server.stop("SIGKILL");
    server = await startReplica({ PORT: server.port });
  };
  let restarting;
  const content = noise(12 * MiB);
  const onProgress = ({ bytes }) => bytes > 0 && (restarting ??= restart());
  const secret = await createSecret(
    { baseUrl: server.url },
    { files: [{ name: "a", content }], onProgress },
  );
  await restarting;
  const { files } = await openSecret({ baseUrl: server.url }, secret);
  const [hashes] = await Promise.all([hashesOf(files), restart()]);
  await server.stop();
  expect(hashes).toEqual([sha256(content)]);
});

test.each([
  ["missing", ([, second]) => rmSync(second)],
  ["swapped", ([first, second]) => copyFileSync(first, second)],
  ["cut", ([, , last]) => truncateSync(last, 5000)],
  ["emptied", ([first]) => truncateSync(first, 0)],
  [
    "altered",
    ([, , last]) =>
      writeFileSync(
        last,
        readFileSync(last).map((byte, at) => byte ^ Number(at === 99)),
      ),
  ],
])("a chunk that is %s gives an error before the file's last byte", async (_, damage) => {
  const secret = await createSecret(connection, {
    text: "kept",
    files: [{ name: "a", content: noise(5_000_000) }],
  });
  damage(await chunkPaths(secret.id));
  const { text, files } = await openSecret(connection, secret);
  let received = 0;
  const sink = new WritableStream({ write: (piece) => void (received += piece.length) });
  await expect(files[0].stream().pipeTo(sink)).rejects.toMatchObject({ code: "damaged" });
  expect(received).toBeLessThan(5_000_000);
  expect(text).toBe("kept");
});

describe("a manifest that disagrees with the body", () => {
  const openWithSize = async (size) => openSecret(connection, await withListedSize("kept", size));

  test("by its length is refused at once, and the text is kept", async () => {
    expect(await openWithSize(2 ** 40)).toMatchObject({
      text: "kept",
      files: [],
      filesError: { code: "damaged" },
    });
  });

  test("within the padding is refused on reading", async () => {
    await expect(hashesOf((await openWithSize(2000)).files)).rejects.toThrow("does not match");
  });
});
