import { readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { build, type Plugin } from "esbuild";

/** Bundles the `sealbin` command into dist/. */
export async function bundle(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  await build({
    entryPoints: { sealbin: "lib/cli/main.ts" },
    outdir: "dist",
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    format: "esm",
    plugins: [routeTable],
  });
}

/** A service worker needs a fixed address, so it is built into public/. */
export async function bundleDownloadWorker(outfile: string): Promise<void> {
  await build({
    entryPoints: ["components/files/download-worker.ts"],
    outfile,
    bundle: true,
    target: "es2022",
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
  return readdirSync("app/api/v1", { recursive: true, encoding: "utf8" })
    .filter((file) => path.basename(file) === "route.ts")
    .map((file) => path.posix.join("/api/v1", path.dirname(file)))
    .sort((a, b) => parameters(a) - parameters(b));
}
