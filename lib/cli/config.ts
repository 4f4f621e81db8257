import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";
import { Option } from "commander";
import { normalizeBaseUrl, type ServerOptions } from "@/lib/client/connect";
import { decodeText } from "@/lib/protocol/text";
import { usageError } from "./failure";

export interface SavedConfig {
  url?: string;
  apiKey?: string;
}

export const urlOption = (): Option =>
  new Option("--url <address>", "the server, in place of the configured one");

export function configFile(): string {
  return path.join(
    process.env.XDG_CONFIG_HOME || path.join(homedir(), ".config"),
    "sealbin",
    "config.json",
  );
}

export async function saveConfig(config: SavedConfig): Promise<void> {
  const draft = `${configFile()}.${process.pid}`;
  await mkdir(path.dirname(draft), { recursive: true, mode: 0o700 });
  await writeFile(draft, `${JSON.stringify(config, null, 2)}\n`, { mode: 0o600 });
  await rename(draft, configFile());
}

/** The flag, then the environment, then the file. A key is used only with the server it was set for. */
async function serverOptions(urlFlag?: string): Promise<ServerOptions> {
  const saved = await loadConfig();
  const chosen = urlFlag ?? (process.env.SEALBIN_URL || saved.url);
  if (!chosen) return {};
  const baseUrl = normalizeBaseUrl(chosen);
  const savedKey = saved.url && normalizeBaseUrl(saved.url) === baseUrl ? saved.apiKey : undefined;
  return { baseUrl, apiKey: environmentKeyFor(baseUrl, saved) || savedKey };
}

/** SEALBIN_API_KEY is for the configured server or, while there is none, for any. */
export function environmentKeyFor(baseUrl: string, saved: SavedConfig): string | undefined {
  const configured = process.env.SEALBIN_URL || saved.url;
  return normalizeBaseUrl(configured || baseUrl) === baseUrl
    ? process.env.SEALBIN_API_KEY
    : undefined;
}

/** A link names its own server, so a broken setup must not stand in its way. */
export async function linkOptions(urlFlag?: string): Promise<ServerOptions> {
  return { baseUrl: (await serverOptions(urlFlag).catch(() => undefined))?.baseUrl };
}

export async function requireServer(
  urlFlag?: string,
): Promise<ServerOptions & { baseUrl: string }> {
  const { baseUrl, apiKey } = await serverOptions(urlFlag);
  if (baseUrl) return { baseUrl, apiKey };
  throw usageError("No server is set. Run `sealbin login ADDRESS`, or set SEALBIN_URL.");
}

export async function loadConfig(): Promise<SavedConfig> {
  const file = await readFile(configFile()).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT") throw error;
  });
  if (!file) return {};
  try {
    const { url, apiKey } = JSON.parse(decodeText(file)) as SavedConfig;
    return { url: url?.trim(), apiKey: apiKey?.trim() };
  } catch {
    throw usageError(
      `${configFile()} is not valid. Run \`sealbin login ADDRESS\` to write it again.`,
    );
  }
}
