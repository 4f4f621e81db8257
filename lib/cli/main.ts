import { parseArgs } from "node:util";
import { serve } from "./serve";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { dev: { type: "boolean", default: false } },
});

if (positionals[0] === "serve") {
  await serve({ dev: values.dev });
} else {
  console.error("Usage: sealbin serve [--dev]");
  process.exitCode = 2;
}
