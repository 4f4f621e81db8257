// Runs the manual's examples as a user would: from the client-only package, installed elsewhere.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { connectMcp, run, scratch } from "../support/cli";
import { userWithApiKey } from "../support/real-account";
import { stack } from "../support/stack";

const examples = (page, language) =>
  [...readFileSync(`docs/${page}.md`, "utf8").matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter(([, kind]) => kind === language)
    .map(([, , code]) => code.replaceAll("https://secrets.example.com", stack.primary));

let options;
beforeAll(async () => {
  const cwd = scratch();
  const npm = (...args) =>
    execFileSync("npm", [...args, "--silent", "--offline"], { cwd, encoding: "utf8" }).trim();
  writeFileSync(path.join(cwd, "package.json"), "{}");
  npm("install", `sealbin@file:${npm("pack", path.resolve("dist/client"))}`);
  const { apiKey } = await userWithApiKey(stack.primary);
  options = {
    cwd,
    env: {
      PATH: `${cwd}/node_modules/.bin:${process.env.PATH}`,
      SEALBIN_URL: "",
      SEALBIN_API_KEY: apiKey,
    },
  };
});

test.each([
  ["cli", /hunter2As promisedsk-staging(.*s3cr3t.*\n){3}$/],
  ["api", /maxAccountBytes.*inboxKey/],
])("the shell examples of %s.md run", async (page, output) => {
  const script = examples(page, "sh").join("");
  expect(await run("bash", ["-euo", "pipefail", "-c", script], options)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(output),
  });
});

test("the SDK's examples run", async () => {
  const results = await Promise.all(
    examples("sdk", "js").map((input) =>
      run(process.execPath, ["--input-type=module"], { ...options, input }),
    ),
  );
  expect(results.map(({ stdout }) => stdout)).toEqual([
    expect.stringMatching(/hunter2\nopened\n$/),
    "SELECT 1;",
    "sk-staging\n",
    "9\n",
  ]);
});

test("the MCP example starts", async () => {
  const [, ...args] = JSON.parse(examples("cli", "json")[0]).mcpServers.sealbin.args;
  mkdirSync(path.join(options.cwd, "secrets"));
  const { client } = await connectMcp(
    args.map((arg) => (arg === "secrets" ? path.join(options.cwd, arg) : arg)),
  );
  expect((await client.listTools()).tools.map(({ name }) => name)).toContain("share_file");
  await client.close();
});

test("the package's types stand alone, and catch a mistake", async () => {
  const program = `
    import { createSecret, type SharedSecret } from "sealbin/client";
    export const shared: SharedSecret = await createSecret({ text: "x" }, { baseUrl: "" });
    // @ts-expect-error A count is a number.
    await createSecret({ maxViews: "1" }, { baseUrl: "" });`;
  writeFileSync(path.join(options.cwd, "program.mts"), program);
  const flags = [
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "program.mts",
  ];
  expect(await run("tsc", flags, options)).toMatchObject({ code: 0, stdout: "" });
});
