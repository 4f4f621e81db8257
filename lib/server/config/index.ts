import { parseSettings, type Settings, StartError } from "./settings";

/** The settings of a running server, where the database and the secret are no longer optional. */
export type Config = Settings & { DATABASE_URL: string; SEALBIN_SECRET: string };

let current: Config | undefined;

/** Read on first use, since a build has no settings and `sealbin serve` adds some at start. */
export function config(): Config {
  if (current) return current;
  const { DATABASE_URL, SEALBIN_SECRET, ...rest } = parseSettings(process.env);
  if (!DATABASE_URL || !SEALBIN_SECRET) {
    throw new StartError("DATABASE_URL and SEALBIN_SECRET must be set outside `sealbin serve`.");
  }
  return (current = { ...rest, DATABASE_URL, SEALBIN_SECRET });
}

/** The sub-path that the server lives under, such as "/secrets". Mostly empty. */
export function basePath(): string {
  return URL.parse(config().SEALBIN_URL ?? "")?.pathname.replace(/\/$/, "") ?? "";
}
