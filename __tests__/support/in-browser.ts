import { build } from "esbuild";
import { stack } from "./stack";

async function bundle(entry, format) {
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, write: false, format });
  return { contentType: "text/javascript", body: outputFiles[0].text };
}

/** Calls an export of a module in the browser, with the product's own Argon2 worker. */
export async function callInBrowser(page, entry, name, ...args) {
  const files = {
    "": { contentType: "text/html", body: "" },
    "module.js": await bundle(entry, "esm"),
    "worker.ts": await bundle("lib/crypto/argon2/worker.ts", "iife"),
  };
  await page
    .context()
    .route("**/harness/*", (route) =>
      route.fulfill(files[route.request().url().split("/").at(-1)]),
    );
  await page.goto(`${stack.primary}/harness/`);
  return page.evaluate(
    async ([name, args]) => (await import("./module.js"))[name](...args),
    [name, args],
  );
}
