import { z } from "zod";

export const instanceConfig = z.object({
  version: z.string(),
  formats: z.array(z.int()).describe("The link formats that this server's pages read."),
  limits: z.object({
    minExpirySeconds: z.int(),
    maxExpirySeconds: z.int(),
    maxViews: z.int(),
    maxFiles: z.int(),
    maxEnvelopeBytes: z.int(),
    chunkBytes: z.int(),
    maxAnonymousBytes: z.int().describe("For one secret's files, without an account."),
    maxAccountBytes: z.int().describe("The same, with a session or an API key."),
  }),
  features: z.object({
    files: z.boolean(),
    accounts: z.boolean(),
    apiKeys: z.boolean(),
    webhooks: z.boolean(),
  }),
});

export type InstanceConfig = z.output<typeof instanceConfig>;
