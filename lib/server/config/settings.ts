import { z } from "zod";
import { hostName, networks, postgresUrl, publicUrl, toggle, wholeNumber } from "./values";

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
    .describe("The folder for the embedded database and the generated server secret."),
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
  SEALBIN_RATE_LIMIT: toggle.prefault("on").describe("`off` lifts all rate limits."),
  SEALBIN_TRUSTED_PROXIES: networks
    .optional()
    .describe("Addresses or CIDR ranges of proxies whose `X-Forwarded-For` is believed."),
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
  const result = settingsTable.safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const lines = result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`);
  throw new StartError(lines.join("\n"));
}
