// What `npm run freeze` kept of each release.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export const RELEASES = "__tests__/fixtures/releases";
const MIGRATIONS = "prisma/migrations";

export const foldersIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? entry.name : []))
    .sort();

export const frozenPath = (version, name) => path.join(RELEASES, version, name);
export const frozenJson = (version, name) =>
  JSON.parse(readFileSync(frozenPath(version, `${name}.json`), "utf8"));

export const migrationSql = (name) =>
  readFileSync(path.join(MIGRATIONS, name, "migration.sql"), "utf8");

export const migrationChecksums = () =>
  Object.fromEntries(
    foldersIn(MIGRATIONS).map((name) => [
      name,
      createHash("sha256").update(migrationSql(name)).digest("hex"),
    ]),
  );
