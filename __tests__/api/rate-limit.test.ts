import { api, draft, problem, tally } from "../support/api";
import { findLeaks } from "../support/leaks";
import { dumpDatabase, readLogs, sql, stack, startReplica } from "../support/stack";

let proxied, direct;
beforeAll(async () => {
  [proxied, direct] = await Promise.all([
    startReplica({
      SEALBIN_RATE_LIMIT: "on",
      SEALBIN_TRUSTED_PROXIES: "127.0.0.0/8, 198.51.100.1",
    }),
    startReplica({ SEALBIN_RATE_LIMIT: "on" }),
  ]);
});
afterAll(() => Promise.all([proxied.stop(), direct.stop()]));

// Refused bodies count like any others, and are quicker.
const knock = (url, headers) => api(url, headers).send("POST", "/secrets", {});
const from = (address) => ({ "X-Forwarded-For": address });

async function knockOften(times, knockNumber) {
  const replies = [];
  while (replies.length < times) {
    const batch = Array.from({ length: 10 }, (_, n) => knockNumber(replies.length + n));
    replies.push(...(await Promise.all(batch)));
  }
  return tally(replies);
}

test("an IPv6 /64 is one caller, with 300 creates a minute", async () => {
  expect(await knockOften(310, (n) => knock(proxied.url, from(`2001:db8:0:1::${n}`)))).toEqual({
    400: 300,
    429: 10,
  });
  const refusal = await knock(
    proxied.url,
    from("192.0.2.9, [2001:db8:0:1:ffff::]:443, 198.51.100.1"),
  );
  expect(refusal).toMatchObject(problem(429, "rate_limited"));
  expect(Number(refusal.headers.get("retry-after"))).toBeGreaterThan(0);

  expect((await knock(proxied.url, from("2001:db8:0:2::1"))).status).toBe(400);
  expect((await api(proxied.url, from("2001:db8:0:1::1")).peek(draft())).status).toBe(404);
  await sql("UPDATE rate_limits SET resets_at = now() WHERE count > 300");
  expect((await knock(proxied.url, from("2001:db8:0:1::1"))).status).toBe(400);
});

test("forged headers buy nothing, and replicas share one count", async () => {
  const forged = (n) => ({ ...from(`192.0.2.${n % 250}`), "Sealbin-Peer": `192.0.2.${n % 250}` });
  expect(await knockOften(310, (n) => knock(direct.url, forged(n)))).toEqual({ 400: 300, 429: 10 });
  expect((await knock(proxied.url, from("::ffff:127.0.0.1"))).status).toBe(429);
});

test("SEALBIN_RATE_LIMIT=off lifts the limit", async () => {
  expect(await knockOften(310, () => knock(stack.primary))).toEqual({ 400: 310 });
});

test("no address is stored or logged", async () => {
  await knock(proxied.url, from("203.0.113.77"));
  const address = { text: "203.0.113.77" };
  expect(findLeaks((await dumpDatabase()) + readLogs(), address)).toEqual([]);
});
