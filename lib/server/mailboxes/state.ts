import { SealbinError } from "@/lib/protocol/errors";
import { Prisma } from "../database/generated/client";
import { verifierOf } from "../hash";

export const mailboxState = Prisma.sql`
  CASE WHEN closed THEN 'closed' WHEN letter_count >= max_letters THEN 'full'
       WHEN mailboxes.expires_at <= now() THEN 'expired' ELSE 'open' END`;

export function byLink(id: string, linkProof: string): Prisma.Sql {
  return Prisma.sql`mailboxes.id = ${id} AND mailboxes.link_verifier = ${verifierOf(linkProof)}`;
}

export function byOwner(id: string, manageToken: string): Prisma.Sql {
  return Prisma.sql`mailboxes.id = ${id} AND mailboxes.manage_verifier = ${verifierOf(manageToken)}`;
}

export function noSuchMailbox(): SealbinError {
  return new SealbinError(
    "not_found",
    "Nothing matches this link. Check that you have all of it; it may also have ended long ago.",
  );
}
