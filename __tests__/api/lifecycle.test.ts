import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { api, problem } from "../support/api";
import { sealbin } from "../support/cli";
import { launch, SERVE, startServer, tempFolder, until } from "../support/servers";
import { sql, stack } from "../support/stack";

let folder;
let running;
beforeAll(() => (folder = tempFolder()));
afterEach(() => running?.stop());
afterAll(() => rmSync(folder, { recursive: true }));

const inData = (name) => path.join(folder, "data", name);
const lockFile = () => inData("postgres/cluster/postmaster.pid");
const postgresPid = () => parseInt(readFileSync(lockFile(), "utf8"));
const start = async (options) => (running = await startServer({ folder, ...options }));
const NPM_START = { command: ["npm", "start"] };

test("npm start prints its address, keeps its secrets private, and stops cleanly on SIGTERM", async () => {
  const server = await start(NPM_START);
  await until(() => server.output().includes(`Sealbin is ready at ${server.url}\n`));
  for (const name of ["server-secret", "postgres-password", "database-url"]) {
    expect(statSync(inData(name)).mode & 0o777).toBe(0o600);
  }
  expect(await server.stop("SIGTERM")).toBe(0);
  expect(existsSync(lockFile())).toBe(false);
});

test("Ctrl+C, which reaches the whole process group, stops it cleanly", async () => {
  const server = await start(NPM_START);
  process.kill(-server.child.pid, "SIGINT");
  await server.exited;
  await until(() => !existsSync(lockFile()));
  expect(server.output()).not.toMatch(/error/i);
});

test.each([
  ["the server", SERVE, () => []],
  ["npm alone", NPM_START.command, () => []],
  ["the server and its database", SERVE, () => [postgresPid()]],
])("after kill -9 of %s it comes back with its data", async (_, command, others) => {
  const first = await start({ command });
  const secret = await api(first.url).create();
  const serverSecret = readFileSync(inData("server-secret"), "utf8");
  for (const pid of [...others(), first.child.pid]) process.kill(pid, "SIGKILL");
  await first.exited;
  await until(() =>
    fetch(first.url).then(
      () => false,
      () => true,
    ),
  );

  const second = await start({ env: { PORT: first.port } });
  expect((await api(second.url).open(secret)).body.envelope).toBe(secret.envelope);
  expect(readFileSync(inData("server-secret"), "utf8")).toBe(serverSecret);
});

test("when the database dies, callers get a 503 until it is back", async () => {
  const server = api((await start()).url);
  const secret = await server.create();
  process.kill(postgresPid(), "SIGKILL");
  const failure = await until(async () => {
    const reply = await server.peek(secret);
    return reply.status !== 200 && reply;
  });
  expect(failure).toMatchObject(problem(503, "unavailable"));
  expect((await fetch(`${running.url}/api/health/live`)).status).toBe(200);
  await until(async () => (await server.peek(secret)).status === 200);
});

test("a copy of the data folder restores, and revives what was read since until all is revoked", async () => {
  const secret = await api((await start()).url).create();
  await running.stop();
  const env = { SEALBIN_DATA_DIR: path.join(folder, "backup") };
  spawnSync("cp", ["-R", inData(""), env.SEALBIN_DATA_DIR]);
  await api((await start()).url).open(secret);
  await running.stop();

  const restored = api((await start({ env })).url);
  expect((await restored.peek(secret)).status).toBe(200);
  await sealbin(["admin", "revoke-all", "--yes"], { env });
  expect(await restored.peek(secret)).toMatchObject(problem(410, "revoked"));
});

test("instances run side by side, but never on one data folder", async () => {
  const server = await start();
  const secret = await api(server.url).create();
  expect((await api(stack.primary).peek(secret)).status).toBe(404);

  const intruder = await launch({ folder });
  expect(await intruder.exited).toBe(1);
  expect(intruder.output()).toContain("SEALBIN_DATA_DIR is in use");
  expect((await api(server.url).peek(secret)).status).toBe(200);
});

test.each([
  ["PORT", () => ({ PORT: "eighty" })],
  ["PORT", () => ({ ...stack.env, PORT: new URL(stack.primary).port })],
  [
    "DATABASE_URL",
    () => ({ DATABASE_URL: stack.env.DATABASE_URL.replace(/:[^:]+@/, ":hunter2@") }),
  ],
  [
    "SEALBIN_DATA_DIR",
    () => (writeFileSync(inData("file"), ""), { SEALBIN_DATA_DIR: inData("file") }),
  ],
])("an unusable %s stops the start and is named", async (name, env) => {
  const server = await launch({ folder, env: env() });
  expect(await server.exited).toBe(1);
  expect(server.output()).toMatch(new RegExp(`Sealbin cannot start.\n.*${name}`));
  expect(server.output()).not.toContain("hunter2");
});

test("replicas that start together migrate once, to the schema that Prisma expects", async () => {
  await sql("CREATE DATABASE fresh");
  const env = { ...stack.env, DATABASE_URL: stack.env.DATABASE_URL.replace(/postgres$/, "fresh") };
  const replicas = await Promise.all([startServer({ folder, env }), startServer({ folder, env })]);
  await Promise.all(replicas.map((replica) => replica.stop()));

  const prisma = (...args) =>
    spawnSync("prisma", ["migrate", ...args], {
      env: { ...process.env, ...env },
      encoding: "utf8",
    });
  expect(prisma("status").stdout).toContain("up to date");
  expect(
    prisma("diff", "--from-config-datasource", "--to-schema", "prisma/schema.prisma").stdout,
  ).toContain("No difference");
});
