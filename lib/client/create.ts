import { type Bytes, randomBytes, toBase64url, utf8 } from "@/lib/crypto/bytes";
import { type Content, encodeContent, type Sealed, sealEnvelope } from "@/lib/crypto/envelope";
import {
  deriveId,
  deriveLinkProof,
  deriveMaster,
  deriveOpenProof,
  verifierFor,
} from "@/lib/crypto/keys";
import type { SecretLink } from "@/lib/crypto/link";
import type { Entry } from "@/lib/crypto/vault/entry";
import { hasCode, SealbinError } from "@/lib/protocol/errors";
import {
  KDF_PROFILE,
  KEY_BYTES,
  MAX_FILES,
  MAX_PLAIN_BYTES,
  WORK_HEADER,
} from "@/lib/protocol/limits";
import type { CreateReply, CreateRequest } from "@/lib/protocol/secrets";
import { type FileSource, tooManyFiles } from "./files/source";
import { abandonUpload, type Progress, uploadBody } from "./files/upload";
import { type Call, call, type Connection } from "./transport";

export interface SecretInput extends Content, Lifetime, Rules {
  files?: FileSource[];
  password?: string;
  /** Null is unlimited. One view unless given. */
  maxViews?: number | null;
  /** Not encrypted. */
  label?: string;
  webhook?: { url: string; events?: string[] };
  onProgress?: (progress: Progress) => void;
}

export interface Rules {
  /** A reader must match one item of every list that is given. */
  allow?: { ips?: string[]; countries?: string[]; asns?: number[] };
  notBefore?: Date;
  recipientMayDestroy?: boolean;
  /** The server keeps no receipt, times or owner. The receipt link then only revokes. */
  noTrace?: boolean;
}

export interface NewSecret extends SecretInput {
  /** The signed-in account, whose policy then holds even if the secret is not tied to it. */
  accountId?: string;
  /** Saves the link to this vault, in the same transaction. */
  vault?: VaultWriter;
  /** Posts it to a mailbox, with its link key sealed by `seal`. */
  letter?: {
    address: { mailboxId: string; linkProof: string };
    manageToken?: Bytes;
    seal(secret: SecretLink): Promise<Bytes>;
  };
}

/** One day unless either is given. */
export interface Lifetime {
  /** Seconds from now, by the server's clock. */
  expiresIn?: number;
  expiresAt?: Date;
}

export interface VaultWriter {
  accountId: string;
  seal(entry: Entry): Promise<Bytes>;
}

export interface CreatedSecret extends CreateReply {
  linkKey: Bytes;
  manageToken: Bytes;
}

/** Encrypts on this device and stores the ciphertext. Resolves once the server has it on disk. */
export async function createSecret(
  connection: Connection,
  secret: NewSecret,
): Promise<CreatedSecret> {
  const { subject = "", password, vault, accountId = vault?.accountId, onProgress } = secret;
  const { maxViews, expiresIn, expiresAt, label, webhook } = secret;
  const { allow, notBefore, recipientMayDestroy, noTrace } = secret;
  const kdf = password ? KDF_PROFILE : null;
  const rules = { allow, notBefore, recipientMayDestroy, noTrace };
  const options = { kdf, expiresIn, expiresAt, label, webhook, ...rules };
  const linkKey = randomBytes(KEY_BYTES);
  const keys = { id: await deriveId(linkKey), linkKey, manageToken: randomBytes(KEY_BYTES) };
  // Whatever can fail on this device does so before a long upload.
  const { content, files } = arrange(secret);
  const master = await deriveMaster(linkKey, password);
  const entry = vault && {
    accountId: vault.accountId,
    entry: toBase64url(await vault.seal({ ...keys, subject })),
  };

  const letter = secret.letter && {
    ...secret.letter.address,
    manageToken: secret.letter.manageToken && toBase64url(secret.letter.manageToken),
    sealedKey: toBase64url(await secret.letter.seal(keys)),
  };
  const manageVerifier = await verifierFor(keys.manageToken);
  const withWork = workWhenAsked(connection, keys.id, manageVerifier);

  try {
    const body =
      files.length > 0
        ? await withWork((worked) =>
            uploadBody(worked, keys, files, {
              accountId,
              options,
              letter: secret.letter?.address,
              onProgress,
            }),
          )
        : undefined;
    const manifest = body && { files: listFiles(files, body.sizes), bodyKey: body.bodyKey };
    const request: Call = {
      method: "POST",
      path: "/v1/secrets",
      patient: Boolean(body),
      body: {
        id: keys.id,
        linkVerifier: await verifierFor(await deriveLinkProof(linkKey)),
        manageVerifier,
        ...(await sealContent(keys.id, master, { ...content, ...manifest }, Boolean(password))),
        maxViews,
        ...options,
        accountId,
        bodySize: body?.bodySize,
        vault: entry,
        letter,
      },
    };
    const reply = await withWork((worked) => call<CreateReply>(worked, request));
    return { ...reply, ...keys };
  } catch (error) {
    if (files.length > 0) await abandonUpload(connection, keys);
    throw error;
  }
}

export function requireContent({ text, files }: SecretInput): void {
  if (text || files?.length) return;
  throw new SealbinError(
    "invalid_request",
    "There is nothing to share: the text is empty, and there are no files.",
  );
}

type WithWork = <Result>(step: (connection: Connection) => Promise<Result>) => Promise<Result>;

/** If the server refuses a step for want of a proof of work, solves it and tries once more. */
export function workWhenAsked(
  connection: Connection,
  id: string,
  manageVerifier: string,
): WithWork {
  let worked = connection;
  return (step) =>
    step(worked).catch(async (error: unknown) => {
      if (!hasCode(error, "work_required")) throw error;
      const nonce = await (
        await import("./work")
      ).solveWork(id, manageVerifier, error.facts.workBits ?? 0, connection.signal);
      return step((worked = { ...connection, headers: { [WORK_HEADER]: nonce } }));
    });
}

export async function sealContent(
  id: string,
  master: Bytes,
  content: Sealed,
  hasPassword: boolean,
): Promise<Pick<CreateRequest, "envelope" | "openVerifier" | "kdf">> {
  return {
    envelope: toBase64url(await sealEnvelope(master, id, encodeContent(content))),
    openVerifier: await verifierFor(await deriveOpenProof(master)),
    kdf: hasPassword ? KDF_PROFILE : null,
  };
}

/** Text that would not fit the envelope beside the list of files becomes the first file. */
function arrange({ text, subject, format, language, viewOnly, files = [] }: NewSecret): {
  content: Content;
  files: FileSource[];
} {
  if (files.length > MAX_FILES) throw tooManyFiles();
  const about = { subject, format, language, viewOnly };
  const atMost = (parts: FileSource[]): Sealed =>
    parts.length > 0
      ? { files: listFiles(parts, []), bodyKey: toBase64url(new Uint8Array(KEY_BYTES)) }
      : {};
  const fits = (content: Sealed): boolean =>
    utf8(JSON.stringify(content)).length <= MAX_PLAIN_BYTES;
  if ((text?.length ?? 0) <= MAX_PLAIN_BYTES && fits({ text, ...about, ...atMost(files) })) {
    return { content: { text, ...about }, files };
  }
  const parts: FileSource[] = [
    { name: "secret.txt", type: "text/plain", role: "text", content: utf8(text ?? "") },
    ...files,
  ];
  if (fits({ ...about, ...atMost(parts) })) return { content: about, files: parts };
  throw new SealbinError("too_large", "The subject and the files' names are over 1 MiB together.");
}

/** A size that is not known yet is listed at its longest. */
function listFiles(files: FileSource[], sizes: number[]): object[] {
  return files.map(({ name, type = "", role }, index) => ({
    name,
    type,
    size: sizes[index] ?? Number.MAX_SAFE_INTEGER,
    role,
  }));
}
