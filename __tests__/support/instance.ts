import { randomBytes } from "node:crypto";
import { sealbin } from "./cli";
import { startServer } from "./servers";
import { sql, stack } from "./stack";

/** A server on a new database, for tests that count things or change what holds for everyone. */
export async function startInstance(settings = {}, command = undefined) {
  const name = `instance_${randomBytes(6).toString("hex")}`;
  await sql(`CREATE DATABASE ${name}`);
  const env = {
    ...stack.env,
    DATABASE_URL: stack.env.DATABASE_URL.replace(/postgres$/, name),
    ...settings,
  };
  if (command) await sealbin(["migrate"], { env });
  const server = await startServer({ folder: stack.folder, env, command });
  return {
    ...server,
    sql: (text, values) => sql(text, values, env.DATABASE_URL),
    admin: (...args) => sealbin(["admin", ...args], { env: { SEALBIN_URL: server.url, ...env } }),
  };
}

export const BEHIND_PROXY = { SEALBIN_TRUSTED_PROXIES: "127.0.0.1" };
export const from = (address, more) => ({ "X-Forwarded-For": address, ...more });
