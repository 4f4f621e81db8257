import { SealbinError } from "@/lib/protocol/errors";
import type { OpenReply, OpenRequest } from "@/lib/protocol/secrets";
import { db } from "../database";
import { encode } from "../encoding";
import { verifierOf } from "../hash";
import type { Caller } from "../http/caller";
import { renewedExpiry } from "./claims";
import { eraseIfDone } from "./erase";
import { peekSecret } from "./peek";
import { admits, blockedError } from "./rules";
import { type Released, releasedColumns, spendViewOrAttempt } from "./spend";

export async function openSecret(
  id: string,
  request: OpenRequest,
  caller: Caller,
): Promise<OpenReply> {
  const outcome = await spendViewOrAttempt(id, request, caller);
  if (outcome?.envelope === null) {
    if (outcome.attemptsLeft === 0) await eraseIfDone(id);
    throw wrongPassword(outcome.attemptsLeft);
  }
  const released = outcome ?? (await resumeView(id, request, caller));
  if (released) {
    const { envelope, viewsLeft, bodySize } = released;
    return { envelope: encode(envelope), viewsLeft, bodySize: bodySize ?? undefined };
  }

  await peekSecret(id, request.linkProof, caller);
  // Still live, so the claim ran out between the two statements above.
  throw new SealbinError("unavailable", "The claim has just ended. Try again.", { retryAfter: 1 });
}

/** A live claim holds its view even if the secret has ended since; only revoking takes it away. */
async function resumeView(
  id: string,
  { linkProof, openProof, claim }: OpenRequest,
  caller: Caller,
): Promise<Released | undefined> {
  const [released] = await db().$queryRaw<(Released & { isAdmitted: boolean })[]>`
    UPDATE claims SET expires_at = ${renewedExpiry}
    FROM secrets
    WHERE secret_id = ${id} AND verifier = ${verifierOf(claim)} AND claims.expires_at > now()
      AND secrets.id = secret_id
      AND link_verifier = ${verifierOf(linkProof)} AND open_verifier = ${verifierOf(openProof)}
    RETURNING ${releasedColumns}, ${admits(caller)} AS "isAdmitted"`;
  if (released && !released.isAdmitted) throw blockedError();
  return released;
}

function wrongPassword(attemptsLeft: number): SealbinError {
  const consequence =
    attemptsLeft === 0
      ? "That was the last try, so the secret has been destroyed. Ask the sender for a new link."
      : `No view was used. ${attemptsLeft} ${attemptsLeft === 1 ? "try is" : "tries are"} left before the secret is destroyed.`;
  return new SealbinError("wrong_password", `Wrong password. ${consequence}`, { attemptsLeft });
}
