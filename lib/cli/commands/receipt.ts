import type { Command } from "commander";
import { destroySecret, peekSecret } from "@/lib/client";
import { linkOptions } from "../config";
import { usageError } from "../failure";
import { readLink } from "../input";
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
      const status = await statusOf(await readLink(link), {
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
    .option("--key <key>", "the other half of a split link")
    .action(async (given: string | undefined, { key }: { key?: string }) => {
      const link = await readLink(given);
      const options = { ...(await linkOptions()), key };
      if (!isReceiptLink(link)) {
        if (!(await peekSecret(link, options)).mayDestroy)
          throw usageError("Revoking takes the receipt link, the one with /r/ in it.");
        await destroySecret(link, options);
        return tell("Destroyed.");
      }
      const receipt = await revokeAndTell(link, options);
      const outcome =
        receipt && receipt.state !== "revoked" ? `It was already ${receipt.state}.` : "Revoked.";
      tell(receipt ? `${outcome} Times opened: ${receipt.views}.` : outcome);
    });
}
