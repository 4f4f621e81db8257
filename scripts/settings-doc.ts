// Writes the table of docs/settings.md from the settings themselves. With --check it only compares.
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { z } from "zod";
import { settingsTable } from "@/lib/server/config/settings";

const FILE = "docs/settings.md";
const TABLE = /(?:^\|.*\n)+/m;

const rows = Object.entries(settingsTable.shape).map(([name, schema]) => {
  const fallback = schema instanceof z.ZodPrefault ? `\`${String(schema.def.defaultValue)}\`` : "";
  return `| \`${name}\` | ${fallback} | ${schema.description} |\n`;
});
const table = `| Setting | Default | Meaning |\n| --- | --- | --- |\n${rows.join("")}`;

const current = readFileSync(FILE, "utf8");
const updated = await format(
  current.replace(TABLE, () => table),
  { filepath: FILE },
);
if (!process.argv.includes("--check")) {
  writeFileSync(FILE, updated);
} else if (updated !== current) {
  console.error(`${FILE} is out of date. Run \`npm run format\`.`);
  process.exitCode = 1;
}
