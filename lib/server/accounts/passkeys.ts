import type { NewPasskeyRequest } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { db } from "../database";
import { decode } from "../encoding";
import { changeAccount } from "./lock";
import type { Session } from "./sessions";
import { passkeyRefused, verifyRegistration } from "./webauthn";

const MAX_PASSKEYS = 20;

export async function addPasskey(
  headers: Headers,
  session: Session,
  request: NewPasskeyRequest,
): Promise<void> {
  const { id, name, transports, slot } = request;
  const accountId = session.account.id;
  // A repeat has no challenge left to spend.
  if (await db().passkey.count({ where: { id, accountId } })) return;

  const { publicKey, counter } = await verifyRegistration(headers, request, session);
  await changeAccount(session, async (tx) => {
    if ((await tx.passkey.count({ where: { accountId } })) >= MAX_PASSKEYS) {
      throw new SealbinError(
        "conflict",
        `An account has at most ${MAX_PASSKEYS} passkeys. Remove one first.`,
      );
    }
    const { count } = await tx.passkey.createMany({
      data: {
        id,
        accountId,
        name,
        publicKey,
        counter,
        transports,
        slot: slot === null ? null : decode(slot),
      },
      skipDuplicates: true,
    });
    if (count === 0) throw passkeyRefused();
  });
}

export async function renamePasskey({ account }: Session, id: string, name: string): Promise<void> {
  const { count } = await db().passkey.updateMany({
    where: { id, accountId: account.id },
    data: { name },
  });
  if (count === 0) throw noSuchPasskey();
}

export function removePasskey(session: Session, id: string): Promise<void> {
  return changeAccount(session, async (tx, { id: accountId, requirePasskey }) => {
    const { count } = await tx.passkey.deleteMany({ where: { id, accountId } });
    if (count === 0) throw noSuchPasskey();
    if (requirePasskey && !(await tx.passkey.count({ where: { accountId } }))) {
      throw new SealbinError(
        "conflict",
        "This is your last passkey. Turn off “Require a passkey” first.",
      );
    }
  });
}

export function setRequirePasskey(session: Session, requirePasskey: boolean): Promise<void> {
  return changeAccount(session, async (tx, { id }) => {
    if (requirePasskey && !(await tx.passkey.count({ where: { accountId: id } }))) {
      throw new SealbinError("conflict", "Add a passkey first, or you could not sign in.");
    }
    await tx.account.update({ where: { id }, data: { requirePasskey } });
  });
}

function noSuchPasskey(): SealbinError {
  return new SealbinError("not_found", "This account has no such passkey.");
}
