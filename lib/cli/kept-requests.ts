// The private keys of requests made on this machine, beside the config file.
import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { collectReplies, createRequest, type OwnRequest, type RequestInput } from "@/lib/client";
import { newClaim } from "@/lib/client/open";
import { parseMailboxLink } from "@/lib/crypto/link";
import { ENDINGS, hasCode, SealbinError } from "@/lib/protocol/errors";
import { configFile, requireServer } from "./config";

export interface KeptRequest extends OwnRequest {
  /** A reply whose view may be spent, though it was not saved. */
  opening?: Opening;
}

interface Opening {
  link: string;
  claim: string;
}

/** A reply that fails in one of these ways is passed over, or it would hold up the rest. */
const BEYOND_RETRY = [...ENDINGS, "not_found", "claim_ended", "damaged", "wrong_password"] as const;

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
  await save(request);
  return request;
}

export async function loadRequest(link: string): Promise<KeptRequest> {
  const file = await readFile(await fileOf(link), "utf8").catch(() => undefined);
  if (file) return JSON.parse(file) as KeptRequest;
  throw new SealbinError(
    "not_found",
    "This machine has no key for that request. It was made elsewhere, or has been collected.",
  );
}

/**
 * Opens the oldest reply that can be opened, and returns nothing if there is none yet. The claim is on
 * disk before the view is spent, so that after any failure the next call gets the same reply again.
 */
export async function openNextReply<Result extends object>(
  { opening: unfinished, ...request }: KeptRequest,
  waiting: { wait?: boolean; signal?: AbortSignal },
  open: (reply: Opening) => Promise<Result>,
): Promise<Result | undefined> {
  let refusal: SealbinError | undefined;
  async function attempt(opening: Opening): Promise<Result | undefined> {
    await save({ ...request, opening });
    const result = await open(opening).catch((error: unknown) => {
      if (!hasCode(error, ...BEYOND_RETRY)) throw error;
      refusal = error;
      return undefined;
    });
    await save(request);
    if (result) await forgetIfDone(request);
    return result;
  }

  const resumed = unfinished && (await attempt(unfinished));
  if (resumed) return resumed;
  const links = await collectReplies(request, waiting).catch(async (error: unknown) => {
    if (hasCode(error, "mailbox_closed")) await forget(request);
    throw error;
  });
  for (const link of links) {
    const result = await attempt({ link, claim: newClaim() });
    if (result) return result;
  }
  if (refusal) throw refusal;
  return undefined;
}

/** Deletes the key once no reply is left and none can come. */
export async function forgetIfDone(request: KeptRequest): Promise<void> {
  if (request.opening) return;
  const isDone = await collectReplies(request).then(
    () => false,
    (error: unknown) => hasCode(error, "mailbox_closed"),
  );
  if (isDone) await forget(request);
}

async function forget({ link }: KeptRequest): Promise<void> {
  await rm(await fileOf(link), { force: true });
}

/** By renaming, so that a crash cannot leave half a key. */
async function save(request: KeptRequest): Promise<void> {
  const file = await fileOf(request.link);
  await writeFile(`${file}.new`, JSON.stringify(request), { mode: 0o600, flush: true });
  await rename(`${file}.new`, file);
}
