import path from "node:path";
import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { z } from "zod";
import type { OpenedSecret } from "@/lib/client";
import { openLink, type OpenLinkOptions } from "@/lib/client/open-link";
import { utf8 } from "@/lib/crypto/bytes";
import { hasCode, SealbinError } from "@/lib/protocol/errors";
import { prepareFolder, saveInto } from "../output-folder";

export const linkInput = {
  link: z.string().describe("The whole link, including the part after #."),
  key: z.string().optional().describe("The other half of a split link."),
};

export const openInput = {
  ...linkInput,
  password: z
    .string()
    .optional()
    .describe("If the sender set one. Never guess: ten wrong tries destroy the secret."),
  claim: z.string().optional().describe("Only to repeat a call whose error named a claim."),
};

/** A failure goes to the model as a result, so that it can act on the reason. */
export async function answer(work: () => Promise<object>): Promise<CallToolResult> {
  try {
    const result = { ...(await work()) };
    return { content: [{ type: "text", text: JSON.stringify(result) }], structuredContent: result };
  } catch (error) {
    const facts = error instanceof SealbinError ? { code: error.code, ...error.facts } : {};
    return {
      isError: true,
      content: [
        { type: "text", text: JSON.stringify({ error: (error as Error).message, ...facts }) },
      ],
    };
  }
}

/** Gives the view up only once `handle` has succeeded. Otherwise the error names the claim. */
export async function using<Result>(
  secret: OpenedSecret,
  handle: () => Promise<Result>,
): Promise<Result> {
  const result = await handle().catch((error: Error) => {
    if (hasCode(error, "damaged", "claim_ended")) throw error;
    throw new SealbinError(
      error instanceof SealbinError ? error.code : "unreadable_file",
      error.message,
      { claim: secret.claim },
    );
  });
  await secret.finish().catch(() => undefined);
  return result;
}

/** It takes no signal: a client that gives up waiting must not end a download whose view is spent. */
export async function openToFile(
  link: string,
  options: OpenLinkOptions,
  target: string,
): Promise<object> {
  const beforeOpen = ({ bodySize = 0 }): Promise<void> =>
    prepareFolder(path.dirname(target), bodySize);
  const secret = await openLink(link, { ...options, beforeOpen });
  const written = await using(secret, () => writeSecret(secret, target));
  return { written, viewsLeft: secret.viewsLeft, filesError: secret.filesError?.message };
}

/** The text, or else a lone file, goes to `target`. Other files go beside it. Returns the paths. */
async function writeSecret({ text, files }: OpenedSecret, target: string): Promise<string[]> {
  const [folder, name] = [path.dirname(target), path.basename(target)];
  const written = text ? [await saveInto(folder, name, [utf8(text)])] : [];
  const isAlone = !text && files.length === 1;
  for (const file of files)
    written.push(await saveInto(folder, isAlone ? name : file.name, file.stream()));
  return written;
}
