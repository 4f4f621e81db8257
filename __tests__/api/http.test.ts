import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { api, draft, problem, random } from "../support/api";
import { findLeaks } from "../support/leaks";
import { until } from "../support/servers";
import { BOTH_SERVERS, readLogs, stack } from "../support/stack";

const KEY = "v1aaaqeayeaudaocajbifqydiob4ibceqtcqkrmfyydenbwha5dypq";
const ID = "r7sb4hvtluftg2qdvod2otdwua";

describe.each(BOTH_SERVERS)("HTTP through %s", (_, base) => {
  const server = api(base);

  test.each(["/", `/s/${ID}`, `/r/${ID}`, "/nowhere"])(
    "%s has a strict policy and is never stored",
    async (path) => {
      const [response, again] = [await fetch(base + path), await fetch(base + path)];
      const policy = response.headers.get("content-security-policy");
      const [, nonce] = /script-src 'nonce-([^']+)' 'strict-dynamic';/.exec(policy);
      expect(policy).not.toMatch(/unsafe|http|\*/);
      expect(policy).toMatch(/default-src 'none'.*form-action 'none'; frame-ancestors 'none'/);
      expect(again.headers.get("content-security-policy")).not.toContain(nonce);
      const scripts = (await response.text()).match(/<script[^>]*>/g);
      expect(scripts.filter((script) => !script.includes(`nonce="${nonce}"`))).toEqual([]);
      expect(Object.fromEntries(response.headers)).toMatchObject({
        "cache-control": expect.stringContaining("no-store"),
        "referrer-policy": "no-referrer",
        "x-frame-options": "DENY",
        "x-content-type-options": "nosniff",
      });
      expect(response.headers.get("x-robots-tag")).toBe(path === "/" ? null : "noindex, nofollow");
    },
  );

  test("an error is a problem document with its request's id", async () => {
    const { headers, body } = await server.peek(draft());
    expect(headers.get("content-type")).toBe("application/problem+json");
    expect(headers.get("cache-control")).toBe("no-store");
    expect(body).toMatchObject({ title: "Not found", requestId: headers.get("x-request-id") });
  });

  test("an unknown route is a problem document too, and a GET opens nothing", async () => {
    expect(await server.send("GET", "/nowhere")).toMatchObject(problem(404, "not_found"));
    expect((await server.send("GET", `/secrets/${ID}/open`)).status).toBe(405);
  });

  test("the log has each request, and no address, id, proof, token or key", async () => {
    const secret = await server.create();
    const claim = random(16);
    await server.open(secret, { claim });
    await server.receipt(secret);
    for (const path of [
      `/s/${ID}%23${KEY}`,
      `/s%23${KEY}`,
      `/S/${ID}?${KEY}`,
      `/s/${ID}%23${KEY}%E2%8`,
    ]) {
      expect([path, (await fetch(base + path)).status]).toEqual([path, 200]);
    }
    await fetch(`${base}/${KEY}%`);
    const { headers } = await server.send("POST", `/secrets/${KEY}/peek`, `{${KEY}`);
    await until(() => readLogs().includes(headers.get("x-request-id")));

    const { id, linkProof, openProof, manageToken } = secret;
    expect(findLeaks(readLogs(), { id, linkProof, openProof, manageToken, claim, KEY })).toEqual(
      [],
    );
    const requestLines = readLogs().match(/^.*"msg":"request".*$/gm);
    expect(new Set(requestLines.flatMap((line) => Object.keys(JSON.parse(line))))).toEqual(
      new Set(["level", "time", "requestId", "route", "status", "ms", "msg"]),
    );
  });
});

test("a malformed path is the caller's fault", async () => {
  expect((await fetch(`${stack.primary}/api/%zz/x`)).status).toBe(400);
});

test("headers over the limit are refused with a status, and not a reset", async () => {
  const socket = connect(new URL(stack.primary).port, "127.0.0.1");
  await promisify(socket.write).call(socket, `GET / HTTP/1.1\r\nCookie: ${"a".repeat(8_000_000)}`);
  expect(await text(socket)).toMatch(/^HTTP\/1.1 431 /);
});

test("a wrong method is told the right ones", async () => {
  const reply = await api(stack.primary).send("PUT", "/secrets", {});
  expect(reply).toMatchObject(problem(405, "method_not_allowed"));
  expect(reply.headers.get("allow")).toBe("POST");
});

test("a script comes in Brotli to those who take it, and is the same script", async () => {
  const [address] = /\/_next\/static\/chunks\/[\w-]+\.js/.exec(
    await (await fetch(stack.primary)).text(),
  );
  const get = (encodings) =>
    fetch(stack.primary + address, { headers: { "Accept-Encoding": encodings } });
  const brotli = await until(async () => {
    const response = await get("gzip, br");
    return response.headers.get("content-encoding") === "br" && response;
  });
  const gzip = await get("gzip, br;q=0");
  expect(gzip.headers.get("content-encoding")).toBe("gzip");
  expect(await brotli.text()).toBe(await gzip.text());
  expect(brotli.headers.get("x-content-type-options")).toBe("nosniff");
});
