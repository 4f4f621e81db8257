import { cpSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { PDF_ASSETS } from "./generated-files";

const PACKAGE = "node_modules/pdfjs-dist";
const COPIED = ["LICENSE", "cmaps", "iccs", "standard_fonts", "wasm", "legacy/web/images"];
const SCRIPTS = {
  library: `${PACKAGE}/legacy/build/pdf.mjs`,
  viewer: `${PACKAGE}/legacy/web/pdf_viewer.mjs`,
  worker: `${PACKAGE}/legacy/build/pdf.worker.mjs`,
  "wasm/openjpeg_nowasm_fallback": `${PACKAGE}/wasm/openjpeg_nowasm_fallback.js`,
};
// Whatever its verbosity, pdf.js logs some errors, and they quote the document.
const SILENT_CONSOLE = "const console = new Proxy({}, { get: () => () => {} });";

/** Puts pdf.js in public/, where its worker gets the pages' policy, as Next's own files do not. */
export async function buildPdfAssets(): Promise<void> {
  rmSync(PDF_ASSETS, { recursive: true, force: true });
  for (const source of COPIED)
    cpSync(`${PACKAGE}/${source}`, `${PDF_ASSETS}/${path.basename(source)}`, { recursive: true });
  await Promise.all([
    build({
      entryPoints: SCRIPTS,
      outdir: PDF_ASSETS,
      minify: true,
      format: "esm",
      target: "es2022",
      banner: { js: SILENT_CONSOLE },
    }),
    build({
      stdin: { contents: confinedStyles(), loader: "css" },
      outfile: `${PDF_ASSETS}/viewer.css`,
      minify: true,
      supported: { nesting: false },
    }),
  ]);
}

/** pdf.js styles `:root` and names as common as `.dialog`, so its rules are nested in one class. */
function confinedStyles(): string {
  const library = readFileSync(`${PACKAGE}/legacy/web/pdf_viewer.css`, "utf8");
  const ours = readFileSync("components/pdf/pages.css", "utf8");
  return `.pdf-pages { ${library.replaceAll(":root", "&")} }\n${ours}`;
}
