// A database's rows as JSON, and back, with nothing but the driver.
import pg from "pg";
import { sql } from "../support/stack";
import { migrationSql } from "./releases";

const { escapeIdentifier, escapeLiteral } = pg;
const TIME = /^\d{4}-\d\d-\d\dT[\d:.]+[+-]\d\d:\d\d$/;

/** No migration makes it. It is spelled out so that today's migrator has no hand in the old schema. */
const PRISMA_TABLE = `
  CREATE TABLE _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

export async function dumpRows() {
  const names = await sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1");
  const tables = names.map(
    ({ tablename }) =>
      `(SELECT coalesce(json_agg(t), '[]') FROM ${escapeIdentifier(tablename)} t) AS ${escapeIdentifier(tablename)}`,
  );
  // One statement sees one moment, whatever the sweeper is doing.
  const [dump] = await sql(`
    SELECT now() AS "frozenAt",
      (SELECT json_object_agg(sequencename, last_value) FROM pg_sequences) AS sequences,
      (SELECT to_json(t) FROM (SELECT ${tables.join()}) t) AS tables`);
  return dump;
}

/** Makes the database as it was, but as if it had been frozen a moment ago. */
export async function restoreDatabase(url, migrations, { frozenAt, sequences, tables }) {
  const elapsed = Date.now() - Date.parse(frozenAt);
  const shiftTime = (_key, value) =>
    typeof value === "string" && TIME.test(value)
      ? new Date(Date.parse(value) + elapsed).toISOString()
      : value;
  const fillTable = ([name, rows]) => {
    const [table, json] = [escapeIdentifier(name), escapeLiteral(JSON.stringify(rows, shiftTime))];
    return `DELETE FROM ${table}; INSERT INTO ${table} SELECT * FROM json_populate_recordset(NULL::${table}, ${json})`;
  };
  const statements = [
    PRISMA_TABLE,
    ...migrations.map(migrationSql),
    // Triggers have had their say in these rows, and without foreign keys any order will do.
    "SET LOCAL session_replication_role = replica",
    ...Object.entries(tables).map(fillTable),
    ...Object.entries(sequences).map(([name, last]) => `SELECT setval('${name}', ${last})`),
  ];
  await sql(statements.join("\n;\n"), [], url);
}
