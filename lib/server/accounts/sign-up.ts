import type { SignUpRequest } from "@/lib/protocol/accounts";
import { SealbinError } from "@/lib/protocol/errors";
import { usernameKey } from "@/lib/protocol/username";
import { db } from "../database";
import { decode } from "../hash";
import { passwordColumns, recoveryColumns } from "./slots";

/** Repeating a sign-up succeeds and changes nothing. */
export async function signUp({
  id,
  username,
  password,
  recovery,
  inboxKey,
}: SignUpRequest): Promise<void> {
  const account = { id, usernameKey: usernameKey(username), ...passwordColumns(password) };
  await db().account.createMany({
    data: { ...account, ...recoveryColumns(recovery), username, inboxKey: decode(inboxKey) },
    skipDuplicates: true,
  });
  if (!(await db().account.count({ where: account }))) {
    throw new SealbinError("username_taken", "That username is taken. Choose another, or sign in.");
  }
}
