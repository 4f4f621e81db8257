import type { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { z } from "zod";
import { sendReply } from "@/lib/client";
import { usageError } from "../failure";
import { readPaths } from "../input";
import { createKeptRequest, loadRequest, openNextReply } from "../kept-requests";
import { parseExpiry } from "../share";
import type { Folder } from "./folder";
import { answer, openToFile } from "./tool";

/** Under the 60 seconds after which clients commonly give up. */
const LONGEST_WAIT_SECONDS = 45;

export function addRequestTools(
  mcp: McpServer,
  url: string | undefined,
  folder: Folder | undefined,
): void {
  mcp.registerTool(
    "reply_to_request",
    {
      description:
        "Answer someone's request link with text or a file. Only the requester can read it.",
      inputSchema: {
        link: z.string(),
        text: z.string().optional(),
        path: z.string().optional().describe("A file in the configured folder."),
      },
      annotations: { destructiveHint: false },
    },
    ({ link, text, path }, { signal }) =>
      answer(async () => {
        if (path && !folder) throw usageError("Sending a file needs `sealbin mcp --dir`.");
        return sendReply(
          link,
          { text, files: await readPaths(path && folder ? [await folder.existing(path)] : []) },
          { signal },
        );
      }),
  );

  if (!folder) return;

  mcp.registerTool(
    "request_secret",
    {
      description:
        "Ask a person for a credential. Give them the returned link, then call collect_reply. You never see what they send.",
      inputSchema: {
        prompt: z.string().describe("What you need, and why."),
        expires: z.string().optional().describe('Such as "1h". One day unless given.'),
      },
      annotations: { destructiveHint: false },
    },
    ({ prompt, expires }) =>
      answer(async () => {
        const { link, expiresAt } = await createKeptRequest(
          { prompt, ...(expires && parseExpiry(expires)) },
          url,
        );
        return { link, expiresAt };
      }),
  );

  mcp.registerTool(
    "collect_reply",
    {
      description:
        "Wait a while for the reply to a request_secret link, and write it to a new file. If `replied` is false, call it again later; after an error, within two minutes. A reply does not prove who sent it.",
      inputSchema: {
        link: z.string(),
        path: z.string().describe(`Relative to ${folder.root}.`),
        waitSeconds: z.int().min(1).max(LONGEST_WAIT_SECONDS).default(LONGEST_WAIT_SECONDS),
      },
      annotations: { destructiveHint: true },
    },
    ({ link, path, waitSeconds }) =>
      answer(async () => {
        const [request, target] = [await loadRequest(link), await folder.unused(path)];
        const signal = AbortSignal.timeout(waitSeconds * 1000);
        const result = await openNextReply(request, { wait: true, signal }, (reply) =>
          openToFile(reply.link, { claim: reply.claim }, target),
        ).catch((error: unknown) => {
          if (error !== signal.reason) throw error;
          return undefined;
        });
        return { replied: Boolean(result), ...result };
      }),
  );
}
