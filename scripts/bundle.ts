import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, rmSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import manifest from "../package.json";
import { SERVICE_WORKERS, SINGLE_FILE } from "./generated-files";
import { buildPdfAssets } from "./pdf-assets";

const CLIENT_PACKAGE = "dist/client";
const DIRECT_ROUTES = ["/api/v1", "/api/health"];
const COMMON: BuildOptions = { bundle: true, format: "esm", platform: "node", target: "node20" };

/** Builds the command, the server, the SDK, the service workers and the PDF reader's files. */
export async function bundle(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  await Promise.all([
    build({
      ...COMMON,
      entryPoints: ["lib/cli/serve/index.ts"],
      outfile: "dist/server.js",
      packages: "external",
      plugins: [routeTable],
      inject: ["lib/cli/serve/buffered-response.ts"],
    }),
    buildCommand("dist/sealbin.js", "./server.js"),
    buildCommand(`${CLIENT_PACKAGE}/sealbin.js`, null),
    // One file for Node and browsers, with nothing to install beside it.
    build({
      ...COMMON,
      entryPoints: ["lib/client/index.ts"],
      outfile: `${CLIENT_PACKAGE}/index.js`,
      platform: "neutral",
      mainFields: ["module", "main"],
    }),
    ...Object.entries(SERVICE_WORKERS).map(([source, outfile]) =>
      build({ entryPoints: [source], outfile, bundle: true, target: "es2022" }),
    ),
    buildPdfAssets(),
  ]);
  copyFileSync(`${CLIENT_PACKAGE}/sealbin.js`, SINGLE_FILE);
  copyFileSync("LICENSE", `${CLIENT_PACKAGE}/LICENSE`);
  // The package has another name, and none of the other pages.
  const readme = readFileSync("docs/sdk.md", "utf8")
    .replaceAll('"sealbin/client"', '"sealbin-client"')
    .replace(/\[([^\]]+)\]\([\w-]+\.md[^)]*\)/g, "$1");
  writeFileSync(`${CLIENT_PACKAGE}/README.md`, readme);
  const { version, license, type, engines } = manifest;
  const entry = { types: "./index.d.ts", default: "./index.js" };
  const clientManifest = {
    name: "sealbin-client",
    description: "The Sealbin SDK and command, without the server.",
    ...{ version, license, type, engines },
    bin: { sealbin: "sealbin.js" },
    exports: { ".": entry, "./client": entry },
  };
  writeFileSync(`${CLIENT_PACKAGE}/package.json`, `${JSON.stringify(clientManifest, null, 2)}\n`);
}

/** Slow, and of no use to a running server, so it is a step of its own. */
export function bundleTypes(): void {
  const flags = [
    "--silent",
    "--no-banner",
    "--no-check",
    "--project=scripts/tsconfig.sdk.json",
    "--export-referenced-types=false",
  ];
  execFileSync(
    "dts-bundle-generator",
    [...flags, "-o", `${CLIENT_PACKAGE}/index.d.ts`, "lib/client/index.ts"],
    { stdio: "inherit" },
  );
}

function buildCommand(outfile: string, serverBundle: string | null): Promise<unknown> {
  return build({
    ...COMMON,
    entryPoints: ["lib/cli/main.ts"],
    outfile,
    minify: true,
    define: { SERVER_BUNDLE: JSON.stringify(serverBundle) },
    // The CommonJS packages inside need `require` for Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
}

/** Supplies "sealbin:routes": the route modules that `sealbin serve` calls without Next. */
const routeTable: Plugin = {
  name: "route-table",
  setup(bundler) {
    bundler.onResolve({ filter: /^sealbin:routes$/ }, ({ path }) => ({
      path,
      namespace: "routes",
    }));
    bundler.onLoad({ filter: /./, namespace: "routes" }, () => {
      const paths = routePaths();
      const imports = paths.map(
        (route, n) => `import * as route${n} from "./app${route}/route.ts";`,
      );
      const rows = paths.map((route, n) => `["${route}", route${n}]`);
      return {
        contents: `${imports.join("\n")}\nexport const routes = [${rows.join(", ")}];`,
        resolveDir: process.cwd(),
      };
    });
  },
};

/** Fewest parameters first, so that a fixed path wins over a parameter, as it does in Next. */
function routePaths(): string[] {
  const parameters = (route: string): number => route.split("[").length;
  return DIRECT_ROUTES.flatMap((folder) =>
    readdirSync(`app${folder}`, { recursive: true, encoding: "utf8" })
      .filter((file) => path.basename(file) === "route.ts")
      .map((file) => path.posix.join(folder, path.dirname(file))),
  ).sort((a, b) => parameters(a) - parameters(b));
}
