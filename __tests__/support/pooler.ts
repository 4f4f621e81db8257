import { chmodSync, writeFileSync } from "node:fs";
import path from "node:path";
import pg from "pg";
import { freePort, launch, until } from "./servers";

/** PgBouncer in transaction mode, in front of every database at `directUrl`. */
export async function startPooler(folder, directUrl) {
  const url = new URL(directUrl);
  const port = await freePort();
  const [users, settings] = ["users.txt", "pgbouncer.ini"].map((name) => path.join(folder, name));
  writeFileSync(users, `"${url.username}" "${url.password}"\n`);
  writeFileSync(
    settings,
    `[databases]\n* = host=${url.hostname} port=${url.port}\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\n` +
      `auth_type = scram-sha-256\nauth_file = ${users}\npool_mode = transaction\ndefault_pool_size = 5\nmax_client_conn = 500\nserver_idle_timeout = 5\n`,
  );
  const asRoot = process.getuid() === 0;
  if (asRoot) chmodSync(folder, 0o711);
  const server = await launch({
    folder,
    command: ["pgbouncer", "-q", ...(asRoot ? ["-u", "nobody"] : []), settings],
  });
  url.port = port;
  await until(() => {
    const client = new pg.Client(url.href);
    return client.connect().then(
      () => client.end().then(() => true),
      () => false,
    );
  });
  return { ...server, databaseUrl: url.href };
}
