import type { Command } from "commander";
import { closeRequest, peekRequest, sendReply } from "@/lib/client";
import type { Lifetime } from "@/lib/client/create";
import { SealbinError } from "@/lib/protocol/errors";
import { urlOption } from "../config";
import {
  createKeptRequest,
  forgetIfDone,
  type KeptRequest,
  loadRequest,
  openNextReply,
} from "../kept-requests";
import { parseExpiry } from "../share";
import { interruption, printLine, showProgress, tell } from "../terminal";
import { getSecret, type OutputFlags, withOutputFlags } from "./get";
import { type ContentFlags, readContent, withContentFlags } from "./send";

interface RequestFlags extends OutputFlags {
  wait: boolean;
  many?: boolean;
  expires?: Lifetime;
  url?: string;
}

export function addRequestCommands(program: Command): void {
  withOutputFlags(program.command("request"))
    .summary("ask for a secret that only you can read")
    .description(
      "Print a link, wait for someone to reply to it, and print the reply after the link.",
    )
    .argument("<prompt>", "what you are asking for; it is encrypted")
    .option("--no-wait", "print only the link, and keep the key for `sealbin collect`")
    .option("--many", "take up to 100 replies")
    .option("-e, --expires <when>", "how long replies are taken (default: 1d)", parseExpiry)
    .addOption(urlOption())
    .action(async (prompt: string, flags: RequestFlags) => {
      const request = await createKeptRequest(
        { prompt, many: flags.many, ...flags.expires },
        flags.url,
      );
      await printLine(request.link);
      if (!flags.wait)
        return tell(
          `Replies are taken until ${request.expiresAt}. Get them with \`sealbin collect LINK\`.`,
        );
      tell(
        `Waiting for a reply${process.stdout.isTTY ? "" : ` to ${request.link}`} (after Ctrl+C, use \`sealbin collect LINK\`).`,
      );
      await collect(request, flags);
    });

  withOutputFlags(program.command("collect"))
    .description("open the oldest unread reply to a request made on this machine")
    .argument("<link>", "the request's link")
    .option("--wait", "wait for one, if there is none")
    .option("--close", "take no more replies, and open none")
    .action(async (link: string, flags: OutputFlags & { wait?: boolean; close?: boolean }) => {
      const request = await loadRequest(link);
      if (!flags.close) return collect(request, flags);
      await closeRequest(request);
      await forgetIfDone(request);
      tell("Closed.");
    });

  withContentFlags(program.command("reply"))
    .description("answer a request with standard input, --text or --file")
    .argument("<link>", "the request's link")
    .option("-s, --subject <text>", "a title, encrypted with the reply")
    .action(async (link: string, flags: ContentFlags & { subject?: string }) => {
      tell(`Asked for: ${(await peekRequest(link)).prompt}`);
      const content = await readContent(flags);
      const { receiptLink } = await sendReply(
        link,
        {
          ...content,
          subject: flags.subject,
          onProgress: ({ bytes, total, retrying }) =>
            showProgress("Sending", bytes, total, retrying),
        },
        { signal: interruption() },
      );
      tell(`Sent. Receipt: ${receiptLink}`);
    });
}

async function collect(
  request: KeptRequest,
  flags: OutputFlags & { wait?: boolean },
): Promise<void> {
  const opened = await openNextReply(request, { wait: flags.wait }, ({ link, claim }) =>
    getSecret(link, { ...flags, claim }).then(() => ({})),
  );
  if (!opened)
    throw new SealbinError("no_reply", "There is no reply yet. Add --wait to wait for one.");
  tell("A reply does not prove who sent it.");
}
