import type { PasswordSlot, RecoverySlot, Stretching } from "@/lib/protocol/accounts";
import type { Account } from "../database/generated/client";
import { decode, encode } from "../encoding";

type PasswordColumns = Pick<
  Account,
  "passwordKdf" | "passwordSalt" | "passwordVerifier" | "passwordSlot"
>;

export function passwordColumns({ kdf, salt, verifier, slot }: PasswordSlot): PasswordColumns {
  return {
    passwordKdf: kdf,
    passwordSalt: decode(salt),
    passwordVerifier: decode(verifier),
    passwordSlot: decode(slot),
  };
}

export function recoveryColumns({
  verifier,
  slot,
}: RecoverySlot): Pick<Account, "recoveryVerifier" | "recoverySlot"> {
  return { recoveryVerifier: decode(verifier), recoverySlot: decode(slot) };
}

export function stretchingOf({ passwordKdf, passwordSalt }: Account): Stretching {
  return { kdf: passwordKdf as Stretching["kdf"], salt: encode(passwordSalt) };
}
