import { type Command, Option } from "commander";
import { getKeyDetails } from "@/lib/client/api-key";
import { connectToServer, getInstanceConfig } from "@/lib/client/connect";
import {
  configFile,
  environmentKeyFor,
  loadConfig,
  requireServer,
  saveConfig,
  urlOption,
} from "../config";
import { usageError } from "../failure";
import { readShortInput } from "../input";
import { askHidden, printFacts, tell } from "../terminal";

/** Set by the build: the path of the server's bundle, or null in a client-only one. */
declare const SERVER_BUNDLE: string | null;

export function addServerCommands(program: Command): void {
  program
    .command("login")
    .summary("save the server's address and, if you have one, an API key")
    .description(
      "Save the server's address. An API key comes from SEALBIN_API_KEY, standard input or a prompt, and may be left empty.",
    )
    .argument("[address]", "such as https://secrets.example.com")
    .addOption(urlOption())
    .action((address: string | undefined, { url }: { url?: string }) => login(address ?? url));

  program
    .command("info")
    .description("show the server's limits, and whose API key is in use")
    .addOption(urlOption())
    .option("--json", "print JSON")
    .action(async ({ url, json }: { url?: string; json?: boolean }) => {
      const connection = connectToServer(await requireServer(url));
      const instance = await getInstanceConfig(connection);
      const key = connection.bearer ? await getKeyDetails(connection) : undefined;
      await printFacts(
        { url: connection.baseUrl, account: key?.account.username, apiKey: key?.name, ...instance },
        json,
      );
    });

  program
    .command("mcp")
    .description("serve the Model Context Protocol on standard input and output")
    .addOption(
      new Option("--dir <folder>", "the one folder whose files may be shared and written").env(
        "SEALBIN_MCP_DIR",
      ),
    )
    .addOption(urlOption())
    .action(async (flags: { dir?: string; url?: string }) =>
      (await import("../mcp")).serveMcp(flags),
    );

  program
    .command("serve")
    .description("run the Sealbin server, set up by environment variables")
    .addOption(new Option("--dev").hideHelp())
    .action(async ({ dev = false }: { dev?: boolean }) => (await loadServer()).serve({ dev }));
}

export async function loadServer(): Promise<typeof import("../serve")> {
  if (!SERVER_BUNDLE)
    throw usageError("This build is the client alone. The server is in the sealbin package.");
  return (await import(new URL(SERVER_BUNDLE, import.meta.url).href)) as typeof import("../serve");
}

async function login(address: string | undefined): Promise<void> {
  const baseUrl = address ?? process.env.SEALBIN_URL;
  const anonymous = connectToServer({ baseUrl });
  await getInstanceConfig(anonymous);
  // Logging in is how a broken file gets mended.
  const saved = await loadConfig().catch(() => ({}));
  const apiKey =
    environmentKeyFor(anonymous.baseUrl, saved) ||
    (
      await (process.stdin.isTTY
        ? askHidden("API key (Enter for none): ")
        : readShortInput("API key"))
    )?.trim() ||
    undefined;
  const key = apiKey && (await getKeyDetails(connectToServer({ baseUrl, apiKey })));
  await saveConfig({ url: anonymous.baseUrl, apiKey });
  tell(
    `Using ${anonymous.baseUrl} ${key ? `as ${key.account.username}` : "without an account"}. Saved in ${configFile()}.`,
  );
}
