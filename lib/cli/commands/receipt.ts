import type { Command } from "commander";
import { getReceipt, revokeSecret } from "@/lib/client";
import { serverOptions } from "../config";
import { usageError } from "../failure";
import { readShortInput } from "../input";
import { isReceiptLink, statusOf } from "../status";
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
        ...(await serverOptions()),
        key,
      });
      await printFacts(status, json);
    });

  program
    .command("revoke")
    .description("erase a secret now")
    .argument("[receipt-link]", "read from standard input if left out")
    .action(async (given: string | undefined) => {
      const link = given ?? (await readShortInput("receipt link"));
      if (!isReceiptLink(link))
        throw usageError("Revoking takes the receipt link, the one with /r/ in it.");
      const options = await serverOptions();
      await revokeSecret(link, options);
      const { state, views } = await getReceipt(link, options);
      tell(
        `${state === "revoked" ? "Revoked" : `It was already ${state}`}. Times opened: ${views}.`,
      );
    });
}
