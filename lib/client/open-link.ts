import { parseLink } from "@/lib/crypto/link";
import { hasCode, isTransient, SealbinError } from "@/lib/protocol/errors";
import { connectToLink, type ServerOptions } from "./connect";
import { newClaim, type OpenedSecret, openSecret, peekSecret } from "./open";

export interface LinkOptions extends ServerOptions {
  /** The other half of a split link. */
  key?: string;
}

export interface OpenLinkOptions extends LinkOptions {
  /** Used only if the secret has one. A function is called only then. */
  password?: string | (() => string | Promise<string>);
  /** The `claim` of an error that an earlier call threw. Within two minutes it gets that view again. */
  claim?: string;
  /** Runs just before the view is spent, and can stop that by throwing. `bodySize` is set if there are files. */
  beforeOpen?: (facts: { bodySize?: number; claim: string }) => void | Promise<void>;
  /** Leaves text that travelled as a file among the `files`, marked `isText`, to be streamed. */
  streamLongText?: boolean;
}

/** Checks all that can be checked, and only then spends a view. */
export async function openLink(link: string, options: OpenLinkOptions): Promise<OpenedSecret> {
  const { claim = newClaim(), beforeOpen, streamLongText } = options;
  const retry = Boolean(options.claim);
  const secret = await parseLink(link, options.key);
  const connection = connectToLink(link, options);
  const open = (password?: string): Promise<OpenedSecret> =>
    openSecret(connection, secret, { password, claim, retry, streamLongText }).catch(
      (error: unknown) => {
        if (isTransient(error) || hasCode(error, "blocked")) error.facts.claim = claim;
        throw error;
      },
    );
  const password = async (): Promise<string | undefined> =>
    typeof options.password === "function" ? options.password() : options.password;

  const facts = await peekSecret(connection, secret).catch((error: unknown) => {
    if (!retry || !mayHoldClaim(error)) throw error;
  });
  if (!facts) {
    // An ended secret does not tell whether it had a password, and counts no tries.
    await beforeOpen?.({ claim });
    return open().catch(async (error: unknown) => {
      const given = mayHoldClaim(error) && (await password().catch(() => undefined));
      if (!given) throw error;
      return open(given);
    });
  }

  await beforeOpen?.({ bodySize: facts.bodySize, claim });
  if (!facts.kdf) return open();
  const given = await password();
  if (!given)
    throw new SealbinError(
      "password_required",
      "This secret needs a password. No view or try was used.",
    );
  return open(given);
}

/** The endings that a live claim outlasts. */
function mayHoldClaim(error: unknown): boolean {
  return hasCode(error, "burned", "expired", "locked");
}
