import { pool } from "@/lib/server/database";
import { sealbin } from "../support/cli";
import { sql, stack } from "../support/stack";

test("PostgreSQL ends a statement that the server has given up on, unless a pooler is between them", async () => {
  Object.assign(process.env, stack.env);
  const { rows } = await pool()
    .query("SHOW statement_timeout")
    .finally(() => pool().end());
  expect(rows).toEqual([{ statement_timeout: process.env.SEALBIN_TEST_POOLER ? "0" : "10s" }]);
});

test("a database that a later version has migrated is used, with a warning", async () => {
  await sql("CREATE DATABASE later");
  const env = { ...stack.env, DATABASE_URL: stack.env.DATABASE_URL.replace(/postgres$/, "later") };
  expect((await sealbin(["migrate"], { env })).stdout).not.toContain("a later version");
  await sql(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
     VALUES ('', '', '9999_future', now())`,
    [],
    env.DATABASE_URL,
  );
  expect(await sealbin(["migrate"], { env })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/9999_future.*a later version/),
  });
});

test("migrations go through DIRECT_URL, which is named if it fails", async () => {
  const DIRECT_URL = stack.env.DATABASE_URL.replace(/postgres$/, "missing");
  expect(await sealbin(["migrate"], { env: { ...stack.env, DIRECT_URL } })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Could not connect to DIRECT_URL"),
  });
});
