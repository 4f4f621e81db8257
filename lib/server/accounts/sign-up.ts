import type { SignUpRequest } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { usernameKey } from "@/lib/protocol/username";
import { config } from "../config";
import { db, type Transaction } from "../database";
import { decode } from "../encoding";
import { isSameSecret, sha256 } from "../hash";
import { freshOidcIdentity } from "./sessions";
import { passwordColumns, recoveryColumns } from "./slots";

/** Repeating a sign-up succeeds and changes nothing. */
export async function signUp(headers: Headers, request: SignUpRequest): Promise<void> {
  const { id, username, password, recovery, inboxKey, invitation } = request;
  const account = { id, usernameKey: usernameKey(username), ...passwordColumns(password) };
  if (await db().account.count({ where: account })) return;

  const oidcSubject = request.viaOidc ? (await freshOidcIdentity(headers))?.subject : undefined;
  if (request.viaOidc && !oidcSubject) {
    throw new SealbinError("signed_out", "That took too long. Sign in with your provider again.");
  }
  await db().$transaction(async (tx) => {
    // The policy comes first, so that a closed instance does not tell which names exist.
    if (!invitation && !admitsUninvited(Boolean(oidcSubject))) throw signUpRefused();
    const isAdmin = invitation ? await redeem(tx, invitation, username) : false;
    const { count } = await tx.account.createMany({
      data: {
        ...account,
        ...recoveryColumns(recovery),
        username,
        inboxKey: decode(inboxKey),
        oidcSubject,
        isAdmin,
      },
      skipDuplicates: true,
    });
    if (count > 0) return;
    if (oidcSubject && (await tx.account.count({ where: { oidcSubject } })))
      throw new SealbinError(
        "conflict",
        "You already have an account. Sign in with your provider.",
      );
    throw new SealbinError("username_taken", "That username is taken. Choose another, or sign in.");
  });
}

function admitsUninvited(viaOidc: boolean): boolean {
  const policy = config().SEALBIN_SIGN_UP;
  return policy === "open" || (policy === "oidc" && viaOidc);
}

/** Returns whether it makes an admin. Only an invitation for an admin opens a closed instance. */
async function redeem(tx: Transaction, code: string, username: string): Promise<boolean> {
  const { SEALBIN_FIRST_ADMIN_CODE: firstAdminCode, SEALBIN_SIGN_UP: policy } = config();
  if (firstAdminCode && isSameSecret(code, firstAdminCode)) {
    await tx.$executeRaw`LOCK TABLE accounts IN SHARE ROW EXCLUSIVE MODE`;
    if (!(await tx.account.count({ where: { isAdmin: true } }))) {
      await tx.auditEntry.create({
        data: { actor: "SEALBIN_FIRST_ADMIN_CODE", action: "promoted", target: username },
      });
      return true;
    }
  }
  const [found] = await tx.$queryRaw<{ makesAdmin: boolean }[]>`
    DELETE FROM invitations WHERE verifier = ${sha256(code)} AND expires_at > now()
    RETURNING makes_admin AS "makesAdmin"`;
  if (!found)
    throw new SealbinError(
      "sign_up_closed",
      "That invitation is unknown, used or expired. Ask for a new one.",
    );
  if (policy === "closed" && !found.makesAdmin) throw signUpRefused();
  return found.makesAdmin;
}

function signUpRefused(): SealbinError {
  const { SEALBIN_SIGN_UP: policy, SEALBIN_OIDC_NAME: provider } = config();
  const way =
    policy === "invite" ? "by invitation" : policy === "oidc" ? `through ${provider}` : "closed";
  return new SealbinError("sign_up_closed", `On this server, signing up is ${way}.`);
}
