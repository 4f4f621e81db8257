import { z } from "zod";
import {
  bucketUrl,
  hostName,
  networks,
  postgresUrl,
  publicUrl,
  size,
  toggle,
  wholeNumber,
} from "./values";

/** Every setting: its name, its check, its default and its line in the docs. */
export const settingsTable = z.object({
  PORT: wholeNumber(1, 65_535).prefault("3000").describe("The port to listen on."),
  HOST: hostName
    .prefault("127.0.0.1")
    .describe("The address to listen on. `0.0.0.0` or `::` accepts other machines."),
  SEALBIN_URL: publicUrl
    .optional()
    .describe(
      "The public address that links start with. Unset, links use the sender's address bar.",
    ),
  SEALBIN_DATA_DIR: z
    .string()
    .prefault("data")
    .describe(
      "The folder for the embedded database, the disk store and the generated server secret.",
    ),
  DATABASE_URL: postgresUrl
    .optional()
    .describe("Your own PostgreSQL, version 15 or later. Unset, an embedded one runs."),
  SEALBIN_SECRET: z
    .string()
    .min(32, { error: "must be at least 32 characters; try `openssl rand -base64 32`" })
    .optional()
    .describe(
      "The server's own secret. Unset, one is made in the data folder. Replicas must share it.",
    ),
  SEALBIN_MAX_ANONYMOUS_SIZE: size
    .prefault("512MiB")
    .describe("The most that one secret's files may hold, without an account."),
  SEALBIN_MAX_ACCOUNT_SIZE: size.prefault("10GiB").describe("The same, with an account."),
  SEALBIN_MAX_TOTAL_SIZE: size
    .prefault("100GiB")
    .describe("The most that all stored files may hold together."),
  SEALBIN_STORE: z
    .enum(["disk", "postgres", "s3"], { error: "must be disk, postgres or s3" })
    .optional()
    .describe(
      "Where new files go: `disk`, `postgres` or `s3`. Unset, `disk` with the embedded database, else `postgres`.",
    ),
  SEALBIN_S3_URL: bucketUrl
    .optional()
    .describe("The bucket, as `https://bucket.s3.example.com` or `https://s3.example.com/bucket`."),
  SEALBIN_S3_REGION: z.string().prefault("us-east-1").describe("The bucket's region."),
  SEALBIN_S3_ACCESS_KEY_ID: z
    .string()
    .optional()
    .describe("A key that may put, get, list and delete objects."),
  SEALBIN_S3_SECRET_ACCESS_KEY: z.string().optional().describe("That key's secret."),
  SEALBIN_RATE_LIMIT: toggle.prefault("on").describe("`off` lifts all rate limits."),
  SEALBIN_TRUSTED_PROXIES: networks
    .optional()
    .describe("Addresses or CIDR ranges of proxies whose `X-Forwarded-For` is believed."),
  SEALBIN_WEBHOOK_NETWORKS: networks
    .optional()
    .describe("Private addresses or CIDR ranges that webhooks may reach, over plain HTTP too."),
  SEALBIN_LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error"], { error: "must be debug, info, warn or error" })
    .prefault("info")
    .describe("The least severe log line that is written: `debug`, `info`, `warn` or `error`."),
});

export type Settings = z.output<typeof settingsTable>;

/** Stops a start. The message is all that the operator needs to see. */
export class StartError extends Error {}

/** An empty value counts as unset. Messages never repeat a value, since some hold passwords. */
export function parseSettings(environment: Record<string, string | undefined>): Settings {
  const given = Object.keys(settingsTable.shape).map((name) => [
    name,
    environment[name]?.trim() || undefined,
  ]);
  const result = settingsTable.superRefine(checkTogether).safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const lines = result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`);
  throw new StartError(lines.join("\n"));
}

function checkTogether(settings: Settings, context: z.RefinementCtx): void {
  const need = (when: string, ...names: (keyof Settings)[]): void => {
    for (const name of names.filter((name) => settings[name] === undefined)) {
      context.addIssue({ code: "custom", path: [name], message: `must be set when ${when}` });
    }
  };
  if (settings.SEALBIN_STORE === "s3") {
    need(
      "SEALBIN_STORE is s3",
      "SEALBIN_S3_URL",
      "SEALBIN_S3_ACCESS_KEY_ID",
      "SEALBIN_S3_SECRET_ACCESS_KEY",
    );
  }
}
