import { z } from "zod";
import { digest, plainName, timestamp, wholeNumber } from "./fields";
import { DAY, MAX_NAME_CHARACTERS, MINUTE } from "./limits";

export const newApiKey = z.object({
  name: plainName(MAX_NAME_CHARACTERS),
  verifier: digest.describe("SHA-256 of the key's secret part, which the browser drew."),
  expiresIn: wholeNumber(MINUTE, 3650 * DAY, "seconds").nullable(),
});

const apiKey = z.object({
  id: z.string(),
  name: z.string(),
  createdAt: timestamp,
  expiresAt: timestamp.nullable(),
  lastUsedAt: timestamp.nullable(),
});
export const apiKeyList = z.object({ keys: z.array(apiKey) });

export const keyDetails = z.object({
  name: z.string(),
  expiresAt: timestamp.nullable(),
  account: z.object({ id: z.string(), username: z.string() }),
  inboxKey: z.string().describe("Check it against the key's pin before sealing anything to it."),
});

export type NewApiKey = z.output<typeof newApiKey>;
export type ApiKey = z.output<typeof apiKey>;
export type KeyDetails = z.output<typeof keyDetails>;
