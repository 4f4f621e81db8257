// `npm run check-install`: installs the last commit outside the checkout, from a tarball and from a git
// address, and uses the whole product each time. The second is built for a sub-path.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";
import { ensureChromium } from "../../scripts/chromium";
import { cleanEnvironment, freePort, launch, tempFolder, until } from "../support/servers";

const folder = tempFolder();
const run = (cwd, env, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    env: { ...cleanEnvironment(), ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();

async function tryInBrowser(url) {
  const browser = await chromium.launch({ executablePath: ensureChromium() });
  const page = await browser.newPage();
  const failures = [];
  page.on("response", (response) => response.status() >= 400 && failures.push(response.url()));
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const fill = (label, text) => page.getByLabel(label, { exact: true }).fill(text);
  try {
    await page.goto(`${url}/sign-up`);
    await fill("Username", "ada");
    await fill("Vault password", "plinth-walrus-quasar-tundra");
    for (const name of ["Create account", "Continue", "Skip for now"]) await press(name);
    await page.getByRole("link", { name: "New link" }).click();
    await fill("Password or PIN", "482913");
    await page
      .locator("input[type=file]")
      .first()
      .setInputFiles({ name: "a", mimeType: "", buffer: Buffer.from("hunter2") });
    await press("Create link");
    await page.goto((await page.locator("code").first().textContent()).replace("#", "%23"));
    await page.getByText("to download").waitFor();
    await page.reload();
    await fill("Password or PIN", "482913");
    await press("Reveal secret");
    const [download] = await Promise.all([page.waitForEvent("download"), press("Save a")]);
    assert.equal(readFileSync(await download.path(), "utf8"), "hunter2");
    assert.ok(download.url().startsWith(`${url}/download/`));
    assert.match((await fetch(url)).headers.get("content-security-policy"), /nonce/);
    assert.deepEqual(failures, []);
  } finally {
    await browser.close();
  }
}

async function check(name, subPath, specOf) {
  const [home, PORT] = [path.join(folder, name), await freePort()];
  const env = { SEALBIN_URL: `http://localhost:${PORT}${subPath}` };
  mkdirSync(home);
  writeFileSync(path.join(home, "package.json"), "{}");
  run(home, env, "npm", "install", "--loglevel=error", specOf(env));
  const sealbin = path.join(home, "node_modules/.bin/sealbin");
  const server = await launch({
    folder: home,
    cwd: home,
    command: [sealbin, "serve"],
    env: { ...env, PORT },
  });
  try {
    await until(
      () => server.child.exitCode !== null || server.output().includes("is ready"),
      60_000,
    );
    assert.match(server.output(), /is ready/);
    await tryInBrowser(env.SEALBIN_URL);
    assert.equal(
      run(home, env, sealbin, "get", run(home, env, sealbin, "send", "--text", "hunter2")),
      "hunter2",
    );
    assert.match(run(home, env, sealbin, "admin", "stats"), /accounts: +1/);
    console.log(`Installed from ${name}${subPath && ", under a sub-path"}: it works.`);
  } finally {
    await server.stop();
  }
}

try {
  await check("tarball", "", (env) => {
    const clone = path.join(folder, "clone");
    run(".", env, "git", "clone", "--quiet", ".", clone);
    const tarball = run(clone, env, "npm", "pack", "--silent", "--pack-destination", folder)
      .split("\n")
      .at(-1);
    rmSync(clone, { recursive: true });
    return path.join(folder, tarball);
  });
  await check("git", "/tools/secrets", () => `git+file://${process.cwd()}`);
} finally {
  rmSync(folder, { recursive: true });
}
