import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { operations } from "@/lib/protocol/operations";
import { api } from "../support/api";
import { BOTH_SERVERS, stack } from "../support/stack";

const openApi = async (base) => (await api(base).send("GET", "/openapi.json")).body;

test.each(BOTH_SERVERS)(
  "the OpenAPI document from %s has every route, and no other",
  async (_, base) => {
    const routeFiles = readdirSync("app/api/v1", { recursive: true }).filter((file) =>
      file.endsWith("route.ts"),
    );
    const routes = routeFiles.flatMap((file) => {
      const source = readFileSync(path.join("app/api/v1", file), "utf8");
      const route = `/${path.dirname(file).replace(/\[(\w+)\]/g, "{$1}")}`;
      return [...source.matchAll(/export \w+ (\w+)(?: = endpoint\(\s*"(\w+)")?/g)].map(
        ([, method, name]) => `${method} ${route} ${name}`,
      );
    });
    const documented = Object.entries((await openApi(base)).paths).flatMap(([route, methods]) =>
      Object.entries(methods).map(
        ([method, { operationId }]) => `${method.toUpperCase()} ${route} ${operationId}`,
      ),
    );
    expect(documented.sort()).toEqual(routes.sort());
  },
);

test("it is valid OpenAPI 3.1", async () => {
  const validate = `
    import { Validator } from "@seriousme/openapi-schema-validator";
    const validator = new Validator();
    const result = await validator.validate(await (await fetch("${stack.primary}/api/v1/openapi.json")).json());
    console.log(JSON.stringify({ ...result, version: validator.version }));`;
  expect(
    JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", validate])),
  ).toEqual({ valid: true, version: "3.1" });
});

test("replies match the schemas that it is made from", async () => {
  const server = api(stack.primary);
  const secret = await server.create({ label: "x" });
  const replies = {
    createSecret: secret.reply,
    peekSecret: (await server.peek(secret)).body,
    openSecret: (await server.open(secret)).body,
    getReceipt: (await server.receipt(secret)).body,
    getConfig: (await server.send("GET", "/config")).body,
  };
  for (const [name, reply] of Object.entries(replies))
    expect(operations[name].reply.parse(reply)).toEqual(reply);
  expect(replies.getConfig.limits).toMatchObject({
    maxAnonymousBytes: 2 ** 29,
    maxAccountBytes: 10 * 2 ** 30,
  });
});

test("the readable page has every call, and nothing from another origin", async () => {
  const page = await (await fetch(`${stack.primary}/docs/api`)).text();
  for (const name of Object.keys(operations)) expect(page).toContain(`id="${name}"`);
  expect(page).not.toMatch(/(src|href)="(https?:)?\/\//);
});
