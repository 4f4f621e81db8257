// The private keys of requests made on this machine, beside the config file.
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { collectReplies, createRequest, type OwnRequest, type RequestInput } from "@/lib/client";
import { parseMailboxLink } from "@/lib/crypto/link";
import { hasCode, SealbinError } from "@/lib/protocol/errors";
import { configFile, requireServer } from "./config";

const folder = (): string => path.join(path.dirname(configFile()), "requests");
const fileOf = async (link: string): Promise<string> =>
  path.join(folder(), (await parseMailboxLink(link, "request")).id);

/** The key is on disk before the link is shown, so no reply can come that nobody can read. */
export async function createKeptRequest(
  input: RequestInput,
  url: string | undefined,
): Promise<OwnRequest & { expiresAt: string }> {
  await mkdir(folder(), { recursive: true, mode: 0o700 });
  const request = await createRequest(input, await requireServer(url));
  await writeFile(await fileOf(request.link), JSON.stringify(request), {
    mode: 0o600,
    flush: true,
  });
  return request;
}

export async function loadRequest(link: string): Promise<OwnRequest> {
  const file = await readFile(await fileOf(link), "utf8").catch(() => undefined);
  if (file) return JSON.parse(file) as OwnRequest;
  throw new SealbinError(
    "not_found",
    "This machine has no key for that request. It was made elsewhere, or has been collected.",
  );
}

/** Deletes the key once no reply is left and none can come. */
export async function forgetIfDone(request: OwnRequest): Promise<void> {
  const isDone = await collectReplies(request).then(
    () => false,
    (error: unknown) => hasCode(error, "mailbox_closed"),
  );
  if (isDone) await rm(await fileOf(request.link), { force: true });
}
