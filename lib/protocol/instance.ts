import { z } from "zod";

export const instanceConfig = z.object({
  name: z.string(),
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
    allow: z
      .object({ ips: z.boolean(), countries: z.boolean(), asns: z.boolean() })
      .describe("The rules that it can judge."),
  }),
  policy: z.object({
    anonymous: z.boolean().describe("Whether a secret can be made without an account."),
    signUp: z.enum(["open", "invite", "oidc", "closed"]),
    oidcName: z.string().optional(),
    passwordRequired: z.boolean(),
    workBits: z.int().describe("The proof of work asked of this caller, without an account."),
  }),
});

export type InstanceConfig = z.output<typeof instanceConfig>;
