import type { ListedMailbox, Mailbox } from "@/lib/protocol/mailboxes";
import type { Ending } from "@/lib/protocol/secrets";
import { db } from "../database";
import type { Prisma } from "../database/generated/client";
import { encode } from "../encoding";
import { currentEnding, isLive } from "../secrets/status";
import { byLink, byOwner, mailboxState, noSuchMailbox } from "./state";

type Summary = Pick<Mailbox, "id" | "kind" | "state"> & { expiresAt: Date };

/** One replier learns nothing of the others. */
export async function peekMailbox(id: string, linkProof: string): Promise<Mailbox> {
  const box = await readMailbox(byLink(id, linkProof));
  return box.kind === "handover" ? withLetters(box) : box;
}

export async function getMailbox(id: string, manageToken: string): Promise<Mailbox> {
  return withLetters(await readMailbox(byOwner(id, manageToken)));
}

export async function listMailboxes(accountId: string): Promise<{ mailboxes: ListedMailbox[] }> {
  const rows = await db().$queryRaw<(Summary & { entry: Uint8Array; waiting: number })[]>`
    SELECT id, kind, ${mailboxState} AS state, expires_at AS "expiresAt", entry,
           (SELECT count(*) FROM letters JOIN secrets ON secrets.id = secret_id
            WHERE mailbox_id = mailboxes.id AND ${isLive})::int AS waiting
    FROM mailboxes WHERE owner_id = ${accountId} AND entry IS NOT NULL
    ORDER BY created_at DESC LIMIT 200`;
  return {
    mailboxes: rows.map((row) => ({
      ...row,
      expiresAt: row.expiresAt.toISOString(),
      entry: encode(row.entry),
    })),
  };
}

async function readMailbox(condition: Prisma.Sql): Promise<Mailbox> {
  const [row] = await db().$queryRaw<(Summary & Record<"note" | "lock", Uint8Array | null>)[]>`
    SELECT id, kind, ${mailboxState} AS state, expires_at AS "expiresAt", note, lock FROM mailboxes WHERE ${condition}`;
  if (!row) throw noSuchMailbox();
  const { note, lock, expiresAt } = row;
  return {
    ...row,
    expiresAt: expiresAt.toISOString(),
    note: note ? encode(note) : undefined,
    lock: lock ? encode(lock) : undefined,
    letters: [],
  };
}

async function withLetters(box: Mailbox): Promise<Mailbox> {
  const rows = await db().$queryRaw<
    { id: string; sealedKey: Uint8Array; ending: Ending | null; createdAt: Date }[]
  >`
    SELECT id, sealed_key AS "sealedKey", ${currentEnding} AS ending, created_at AS "createdAt"
    FROM letters JOIN secrets ON id = secret_id WHERE mailbox_id = ${box.id} ORDER BY created_at`;
  const letters = rows.map(({ id, sealedKey, ending, createdAt }) => ({
    id,
    sealedKey: encode(sealedKey),
    state: ending ?? ("waiting" as const),
    createdAt: createdAt.toISOString(),
  }));
  return { ...box, letters };
}
