import type { VaultRow } from "@/lib/client/account/vault-mirror";
import { findId } from "@/lib/crypto/link";
import { isLive, type SecretState } from "@/lib/protocol/secret-state";

export type StateFilter = SecretState | "all" | "active";

/** Every word must occur in the subject, label or id, whatever the case or accents. A link finds its row. */
export function search(rows: VaultRow[], query: string, filter: StateFilter): VaultRow[] {
  const words = fold(findId(query) ?? query)
    .split(/\s+/)
    .filter(Boolean);
  return rows.filter(({ id, state, opened, label = "" }) => {
    if (filter === "active" ? !isLive(state) : filter !== "all" && filter !== state) return false;
    const subject = words.length > 0 ? fold(`${opened?.subject ?? ""} ${label}`) : "";
    return words.every(
      (word) => subject.includes(word) || (word.length >= ID_PREFIX && id.startsWith(word)),
    );
  });
}

/** As much of an id as a row shows. Less would match rows by chance. */
export const ID_PREFIX = 6;

function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{Diacritic}/gu, "")
    .toLowerCase();
}
