#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { Command } from "commander";
import { version } from "@/package.json";
import { addAdminCommands } from "./commands/admin";
import { addEnvCommands } from "./commands/env";
import { addGetCommand } from "./commands/get";
import { addReceiptCommands } from "./commands/receipt";
import { addRequestCommands } from "./commands/request";
import { addSendCommand } from "./commands/send";
import { addServerCommands } from "./commands/server";
import { EXIT_CODES_HELP, reportFailure } from "./failure";

if (process.argv[2] !== "serve") {
  // Chunks of files would keep V8 marking without a pause, which takes half of the time.
  setFlagsFromString("--no-incremental-marking");
  // Or one reply has V8 optimize fetch's WebAssembly parser, and the exit waits for that.
  setFlagsFromString("--wasm-tiering-budget=50000000");
}

const program = new Command("sealbin")
  .description("Share secrets through expiring links. Everything is encrypted on this machine.")
  .version(version)
  .showHelpAfterError("Add --help to see how it is used.")
  .exitOverride()
  .addHelpText(
    "after",
    `
Examples:
  sealbin login https://secrets.example.com
  printf %s "$TOKEN" | sealbin send --expires 1h
  sealbin get 'https://secrets.example.com/s/...#v1...'

Environment:
  SEALBIN_URL       the server, in place of the one saved by login
  SEALBIN_API_KEY   an API key for that server
  SEALBIN_PASSWORD  a secret's password, in place of the prompt

${EXIT_CODES_HELP}`,
  );

addSendCommand(program);
addGetCommand(program);
addReceiptCommands(program);
addRequestCommands(program);
addEnvCommands(program);
addServerCommands(program);
addAdminCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
