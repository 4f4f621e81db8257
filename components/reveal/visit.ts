// What a tab remembers of a link once its key is out of the address bar. Never any plaintext.
import { BASE_PATH } from "@/components/shared/base-path";
import { shelf } from "@/components/shared/storage";
import { newClaim } from "@/lib/client/open";
import { exposesKey, findId, formatKey, parseLink, type SecretLink } from "@/lib/crypto/link";
import { hasCode } from "@/lib/protocol/errors";
import type { PeekReply } from "@/lib/protocol/secrets";

export interface Visit {
  link: SecretLink;
  claim: string;
  /** The key came in a part of the address that browsers send to the server. */
  exposed: boolean;
  /** Set while a reveal may have reached the server unanswered: what was known before it. */
  interrupted?: PeekReply;
}

type Stored = Omit<Visit, "link"> & { key: string };

const REVEALED = "revealed";
const visits = shelf<Stored | typeof REVEALED>("sessionStorage", "visit");

/** From the address, the key that was typed, or this tab's memory. Throws a `key_*` error. */
export async function beginVisit(typedKey?: string): Promise<Visit | typeof REVEALED> {
  const address = location.href.slice(location.origin.length);
  const link = await parseLink(address, typedKey).catch(async (error: unknown) => {
    const stored = hasCode(error, "key_missing") && !typedKey && visits.get(findId(address) ?? "");
    if (!stored) throw error;
    return stored === REVEALED ? stored : await parseLink(address, stored.key);
  });
  if (link === REVEALED) return link;

  const stored = visits.get(link.id);
  const earlier = stored === REVEALED ? undefined : stored;
  const visit: Visit = {
    link,
    claim: earlier?.claim ?? newClaim(),
    exposed: exposesKey(address) || Boolean(earlier?.exposed),
    interrupted: earlier?.interrupted,
  };
  // Without storage the key stays in the address until the reveal, or a reload would lose it.
  showAddress(link.id, saveVisit(visit) ? "" : `#${formatKey(link.linkKey)}`);
  return visit;
}

/** Makes a link that came by another way this tab's own, as if it had been followed. */
export function adoptLink(link: SecretLink): void {
  showAddress(
    link.id,
    saveVisit({ link, claim: newClaim(), exposed: false }) ? "" : `#${formatKey(link.linkKey)}`,
  );
}

export function saveVisit({ link, ...rest }: Visit): boolean {
  return visits.set(link.id, { key: formatKey(link.linkKey), ...rest });
}

/** Forgets the key and the claim, so that Back or a restored tab cannot show the secret again. */
export function endVisit(id: string): void {
  visits.remove(id);
  visits.set(id, REVEALED);
  showAddress(id);
}

export function showAddress(id: string, fragment: string = ""): void {
  history.replaceState(null, "", `${BASE_PATH}/s/${id}${fragment}`);
}
