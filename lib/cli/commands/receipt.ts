import type { Command } from "commander";
import { destroySecret, peekSecret } from "@/lib/client";
import { linkOptions } from "../config";
import { usageError } from "../failure";
import { readShortInput } from "../input";
import { isReceiptLink, revokeAndTell, statusOf } from "../status";
import { printFacts, tell } from "../terminal";

export function addReceiptCommands(program: Command): void {
  program
    .command("status")
    .description("tell what has happened to a secret, and use no view")
    .argument("[link]", "its receipt link or its own; read from standard input if left out")
    .option("--key <key>", "the other half of a split link")
    .option("--json", "print JSON")
    .action(async (link: string | undefined, { key, json }: { key?: string; json?: boolean }) => {
      const status = await statusOf(link ?? (await readShortInput("link")), {
        ...(await linkOptions()),
        key,
      });
      await printFacts(status, json);
    });

  program
    .command("revoke")
    .description("erase a secret now")
    .argument(
      "[link]",
      "its receipt link, or its own if the recipient may destroy it; read from standard input if left out",
    )
    .action(async (given: string | undefined) => {
      const link = given ?? (await readShortInput("receipt link"));
      if (!isReceiptLink(link) && (await peekSecret(link, await linkOptions())).mayDestroy) {
        await destroySecret(link, await linkOptions());
        return tell("Destroyed.");
      }
      if (!isReceiptLink(link))
        throw usageError("Revoking takes the receipt link, the one with /r/ in it.");
      const options = await linkOptions();
      const receipt = await revokeAndTell(link, options);
      const outcome =
        receipt && receipt.state !== "revoked" ? `It was already ${receipt.state}.` : "Revoked.";
      tell(receipt ? `${outcome} Times opened: ${receipt.views}.` : outcome);
    });
}
