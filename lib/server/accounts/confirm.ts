// Fresh proof. A session's cookie alone gets no slot to guess against and makes no sensitive change.
import type { ConfirmReply, ConfirmRequest } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { CONFIRMATION_HEADER, MINUTE } from "@/lib/protocol/limits";
import { db } from "../database";
import { encode } from "../encoding";
import { randomToken, verifierOf } from "../hash";
import { enforceRateLimit, resetRateLimit } from "../http/rate-limit";
import type { ApiRequest } from "../http/request";
import type { Session } from "./sessions";
import { verifyAssertion } from "./webauthn";

const CONFIRMATION_SECONDS = 5 * MINUTE;

export async function confirm(
  headers: Headers,
  session: Session,
  request: ConfirmRequest,
): Promise<ConfirmReply> {
  const slot =
    "proof" in request
      ? await passwordSlot(session, request.proof)
      : (await verifyAssertion(headers, request.assertion, session)).slot;
  const confirmation = randomToken();
  await db().$executeRaw`
    UPDATE sessions SET
      confirmation_verifier = ${verifierOf(confirmation)},
      confirmed_until = now() + make_interval(secs => ${CONFIRMATION_SECONDS})
    WHERE id = ${session.id}`;
  return { confirmation, slot: slot && encode(slot) };
}

export async function requireConfirmation(session: Session, request: ApiRequest): Promise<void> {
  const verifier = verifierOf(request.headers.get(CONFIRMATION_HEADER) ?? "");
  const found = await db().$executeRaw`
    SELECT FROM sessions
    WHERE id = ${session.id} AND confirmation_verifier = ${verifier} AND confirmed_until > now()`;
  if (found === 0) {
    throw new SealbinError(
      "confirmation_required",
      "Confirm with your vault password or a passkey, then try again.",
    );
  }
}

async function passwordSlot(session: Session, proof: string): Promise<Uint8Array> {
  await enforceRateLimit("passwordTries", session.id);
  const account = await db().account.findUnique({
    where: { id: session.account.id, passwordVerifier: verifierOf(proof) },
  });
  if (!account) throw new SealbinError("wrong_credentials", "That is not your vault password.");
  await resetRateLimit("passwordTries", session.id);
  return account.passwordSlot;
}
