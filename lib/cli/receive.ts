import { type Command, InvalidArgumentError } from "commander";
import type { OpenedSecret } from "@/lib/client";
import { openLink, type OpenLinkOptions } from "@/lib/client/open-link";
import { hasCode } from "@/lib/protocol/errors";
import { linkOptions } from "./config";
import { claimHint } from "./failure";
import { askPassword, tell } from "./terminal";

export interface LinkFlags {
  key?: string;
  claim?: string;
}

export function withLinkFlags(command: Command): Command {
  return command
    .option("--key <key>", "the other half of a split link")
    .option("--claim <claim>", "pick up a view that an earlier run could not finish", (claim) => {
      if (!/^[\w-]{22}$/.test(claim)) throw new InvalidArgumentError("A claim has 22 characters.");
      return claim;
    });
}

/** Opens the link and hands it to `handle`. The view is given up only once that has succeeded. */
export async function receive<Result>(
  link: string,
  options: Pick<OpenLinkOptions, "key" | "claim" | "signal" | "beforeOpen">,
  handle: (secret: OpenedSecret) => Promise<Result>,
): Promise<Result> {
  let claim: string | undefined;
  const beforeOpen: OpenLinkOptions["beforeOpen"] = (facts) => {
    claim = facts.claim;
    return options.beforeOpen?.(facts);
  };
  const secret = await openAsking(link, {
    ...(await linkOptions()),
    ...options,
    beforeOpen,
    streamLongText: true,
  }).catch((error: unknown) => {
    if (claim && options.signal?.aborted) tell(claimHint(claim));
    throw error;
  });
  const using = new AbortController();
  // A slow reader of our output must not let the claim run out.
  secret.keepAlive(using.signal).catch(() => undefined);
  try {
    const result = await handle(secret);
    if (secret.filesError) throw secret.filesError;
    await secret.finish().catch(() => undefined);
    return result;
  } catch (error) {
    if (!hasCode(error, "damaged", "claim_ended")) tell(claimHint(secret.claim));
    throw error;
  } finally {
    using.abort();
  }
}

/** A typo at the prompt is asked again. */
async function openAsking(link: string, options: OpenLinkOptions): Promise<OpenedSecret> {
  for (;;) {
    try {
      return await openLink(link, { ...options, password: () => askPassword({ isNew: false }) });
    } catch (error) {
      if (
        process.env.SEALBIN_PASSWORD ||
        !hasCode(error, "wrong_password") ||
        !error.facts.attemptsLeft
      )
        throw error;
      tell(error.message);
    }
  }
}
