// Writes the tables of docs/settings.md from the settings themselves. With --check it only compares.
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { z } from "zod";
import { settingGroups } from "@/lib/server/config/table";

const FILE = "docs/settings.md";

const chapters = Object.entries(settingGroups).map(([title, group]) => {
  const rows = Object.entries<z.ZodType>(group).map(([name, schema]) => {
    const fallback =
      schema instanceof z.ZodPrefault ? `\`${String(schema.def.defaultValue)}\`` : "";
    return `| \`${name}\` | ${fallback} | ${schema.description} |\n`;
  });
  return `## ${title}\n\n| Setting | Default | Meaning |\n| --- | --- | --- |\n${rows.join("")}\n`;
});

const current = readFileSync(FILE, "utf8");
const [introduction] = current.split(/^## /m);
const updated = await format(introduction + chapters.join(""), { filepath: FILE });
if (!process.argv.includes("--check")) {
  writeFileSync(FILE, updated);
} else if (updated !== current) {
  console.error(`${FILE} is out of date. Run \`npm run format\`.`);
  process.exitCode = 1;
}
