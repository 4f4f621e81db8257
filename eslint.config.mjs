import next from "eslint-config-next/core-web-vitals";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

/** Bars the files from importing the named folders of lib/, and any further patterns. */
function barred(files, folders, message, patterns = []) {
  const group = folders.flatMap((name) => [`@/lib/${name}`, `**/../${name}`]);
  return {
    files,
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ group: [...group, ...patterns], message }] },
      ],
    },
  };
}

const PAGES = ["@/components", "@/app"];
const NEXT = ["next", "next/*"];
const CAN_DECRYPT = ["crypto", "client"];

export default defineConfig(
  globalIgnores([
    "**/.next",
    "dist",
    "public",
    "data",
    "test-results",
    "lib/server/database/generated",
    "next-env.d.ts",
  ]),
  next,
  typescript.configs.recommended,
  {
    files: ["{app,components,lib,scripts}/**/*.{ts,tsx}", "proxy.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  barred(["lib/protocol/**"], [...CAN_DECRYPT, "server", "cli"], "The protocol stands alone.", [
    ...PAGES,
    ...NEXT,
    "node:*",
  ]),
  barred(["lib/crypto/**"], ["client", "server", "cli"], "Crypto is pure, and runs anywhere.", [
    ...PAGES,
    ...NEXT,
    "node:*",
  ]),
  barred(["lib/client/**"], ["server", "cli"], "The SDK runs anywhere.", [
    ...PAGES,
    ...NEXT,
    "node:*",
  ]),
  barred(["components/**"], ["server", "cli"], "Pages reach the server through lib/client."),
  {
    ...barred(["lib/cli/**"], ["server"], "Client commands load no server code.", [
      ...PAGES,
      ...NEXT,
    ]),
    ignores: ["lib/cli/serve/**"],
  },
  barred(
    ["lib/server/**", "app/api/**"],
    [...CAN_DECRYPT, "cli"],
    "The server holds no code that can decrypt.",
    PAGES,
  ),
  barred(
    ["app/api/v1/**", "app/api/health/**"],
    [...CAN_DECRYPT, "cli"],
    "These routes also run without Next, and cannot decrypt.",
    [...PAGES, ...NEXT],
  ),
);
