import { userInfo } from "node:os";
import type { Command } from "commander";
import { idOfAny } from "@/lib/client/admin";
import type { Overview } from "@/lib/protocol/admin";
import { DAY } from "@/lib/protocol/limits";
import type { AdminTools } from "../serve/admin";
import { printFacts, printLine, tell } from "../terminal";
import { loadServer } from "./server";

type Work = (tools: AdminTools, actor: string) => Promise<unknown>;

async function asAdmin(work: Work): Promise<void> {
  await (
    await loadServer()
  ).runAdmin((tools) => work(tools, `${userInfo().username} (command line)`));
}

export function addAdminCommands(program: Command): void {
  const admin = program
    .command("admin")
    .description("run an instance, from its own machine and with its settings");
  const command = (usage: string, description: string): Command =>
    admin.command(usage).description(description);
  const list = (
    name: string,
    description: string,
    pick: (overview: Overview) => object[],
  ): void => {
    command(name, `${description}, one JSON object on each line`).action(() =>
      asAdmin(async ({ getOverview }) => {
        for (const row of pick(await getOverview())) await printLine(JSON.stringify(row));
      }),
    );
  };

  command("stats", "show how much is stored")
    .option("--json", "print JSON, with the last 30 days")
    .action(({ json }: { json?: boolean }) =>
      asAdmin(async ({ getOverview }) => {
        const { totals, days } = await getOverview();
        await printFacts(json ? { ...totals, days } : totals, json);
      }),
    );
  list("reports", "list abuse reports", ({ reports }) => reports);
  list("invitations", "list unused invitations", ({ invitations }) => invitations);
  list("audit", "list the latest admin actions", ({ audit }) => audit);

  command("promote <username>", "make an account an admin").action((name: string) =>
    asAdmin(({ setAdmin }, actor) => setAdmin(actor, name, true)),
  );
  command("demote <username>", "take that away").action((name: string) =>
    asAdmin(({ setAdmin }, actor) => setAdmin(actor, name, false)),
  );
  command("takedown <id-or-link>", "erase a secret").action((target: string) =>
    asAdmin(async ({ takeDown }, actor) => takeDown(actor, await idOfAny(target))),
  );
  command("dismiss <id>", "close a secret's reports").action((id: string) =>
    asAdmin(({ dismissReports }, actor) => dismissReports(actor, id)),
  );
  command("suspend <username>", "sign an account out and stop its API keys")
    .option("--revoke", "revoke its secrets too")
    .action((username: string, { revoke = false }: { revoke?: boolean }) =>
      asAdmin(({ setSuspension }, actor) =>
        setSuspension(actor, { username, suspended: true, revokeSecrets: revoke }),
      ),
    );
  command("reinstate <username>", "end a suspension").action((username: string) =>
    asAdmin(({ setSuspension }, actor) =>
      setSuspension(actor, { username, suspended: false, revokeSecrets: false }),
    ),
  );
  command("invite [note]", "print a sign-up link, good for one account and 7 days")
    .option("--admin", "the account will be an admin")
    .action((note: string | undefined, flags: { admin?: boolean }) =>
      asAdmin(async ({ invite, siteUrl }, actor) =>
        printLine(
          `${siteUrl}/sign-up#${(await invite(actor, { note, expiresIn: 7 * DAY }, flags.admin)).code}`,
        ),
      ),
    );
  command("withdraw <invitation-id>", "withdraw an invitation").action((id: string) =>
    asAdmin(({ withdrawInvitation }, actor) => withdrawInvitation(actor, id)),
  );
  command("sweep", "erase what has ended, now").action(() =>
    asAdmin(async ({ sweepNow }, actor) => printFacts(await sweepNow(actor), false)),
  );
  command("revoke-all", "revoke every secret and sign everyone out, as after a restore")
    .requiredOption("--yes", "it cannot be undone")
    .action(() =>
      asAdmin(async ({ revokeEverything }, actor) =>
        tell(`Secrets revoked: ${await revokeEverything(actor)}.`),
      ),
    );

  program
    .command("migrate")
    .description("check the settings and migrate DATABASE_URL; `serve` does this by itself")
    .action(async () => (await loadServer()).runMigrations());
}
