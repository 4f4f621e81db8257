import { once } from "node:events";
import { request } from "node:http";
import { connect } from "node:net";
import { api, draft, problem, random } from "../support/api";
import { sealbin } from "../support/cli";
import { startInstance } from "../support/instance";
import { findLeaks } from "../support/leaks";
import { startReceiver } from "../support/receiver";
import { NEXT_START, until } from "../support/servers";
import { stack, startReplica } from "../support/stack";

const TOKEN = random();
const get = (url, token) =>
  fetch(url, { headers: token ? { Authorization: `Bearer ${token}` } : {} });

test("metrics need their token; they and traces hold no id, proof, key or address", async () => {
  const collector = await startReceiver(() => [200]);
  const server = await startReplica({
    SEALBIN_METRICS_TOKEN: TOKEN,
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
  });
  const secret = await api(server.url).create();
  await api(server.url).open(secret);
  await fetch(`${server.url}/s/${secret.id}%23${secret.linkProof}`);
  const refusals = [
    await get(`${server.url}/api/metrics`),
    await get(`${server.url}/api/metrics`, "wrong"),
    await get(`${stack.primary}/api/metrics`, "undefined"),
  ];
  const metrics = await (await get(`${server.url}/api/metrics`, TOKEN)).text();
  await server.stop();
  collector.close();

  expect(refusals.map(({ status }) => status)).toEqual([401, 401, 401]);
  expect(metrics).toMatch(/^sealbin_request_seconds_count\{route="openSecret",status="200"\} 1$/m);
  expect(metrics).toMatch(/^sealbin_live_secrets \d+$/m);
  const traces = collector.received.map(({ body }) => body).join();
  expect(traces).toContain('"name":"openSecret"');
  const { id, linkProof, openProof } = secret;
  expect(findLeaks(metrics + traces, { id, linkProof, openProof, address: "127.0.0.1:" })).toEqual(
    [],
  );
});

test("SIGTERM lets a request under way finish, and waits for no connection that has sent nothing", async () => {
  const server = await startReplica();
  expect(
    (
      await Promise.all(
        ["live", "ready"].map((probe) => fetch(`${server.url}/api/health/${probe}`)),
      )
    ).map(({ status }) => status),
  ).toEqual([200, 200]);
  const unused = connect(server.port, "127.0.0.1");
  await once(unused, "connect");
  const upload = request(`${server.url}/api/v1/secrets`, {
    method: "POST",
    headers: { Expect: "100-continue" },
  });
  await new Promise((resolve) => upload.on("continue", resolve));
  const stopped = server.stop();
  await once(unused, "close");
  await until(() =>
    fetch(`${server.url}/api/health/live`).then(
      () => false,
      () => true,
    ),
  );
  const response = await new Promise((resolve) =>
    upload.end(JSON.stringify(draft().body)).on("response", resolve),
  );
  expect([response.resume().statusCode, await stopped]).toEqual([201, 0]);
  expect(server.output()).toContain(response.headers["x-request-id"]);
});

describe("on Vercel", () => {
  test("missing settings fail the build's first step, by name", async () => {
    const { code, stderr } = await sealbin(["migrate"], {
      env: { VERCEL: "1", SEALBIN_ASN_HEADER: "Asn" },
    });
    expect([code, stderr.match(/[A-Z_]+(?= must be set)/g)]).toEqual([
      1,
      ["DATABASE_URL", "SEALBIN_SECRET", "CRON_SECRET", "SEALBIN_PROXY_SECRET"],
    ]);
  });

  test("with no timers, traffic delivers webhooks and sweeps, the cron route does too, and its headers count", async () => {
    const receiver = await startReceiver();
    const instance = await startInstance({ VERCEL: "1", CRON_SECRET: TOKEN }, NEXT_START);
    const reader = (country) =>
      api(instance.url, { "X-Vercel-Forwarded-For": "192.0.2.1", "X-Vercel-IP-Country": country });
    const secret = await reader("DE").create({
      allow: { ips: ["192.0.2.1"], countries: ["DE"] },
      webhook: { url: receiver.url },
    });
    expect(await reader("US").open(secret)).toMatchObject(problem(403, "blocked"));
    await reader("DE").open(secret);
    await until(() => receiver.received.length === 2);

    const unerased = async () =>
      (await instance.sql("SELECT FROM secrets WHERE envelope IS NOT NULL")).length;
    await instance.sql("UPDATE claims SET expires_at = now(); DELETE FROM rate_limits");
    await reader("DE").peek(draft());
    await until(async () => (await unerased()) === 0);

    await reader("DE").create();
    await instance.sql("UPDATE secrets SET expires_at = now() - interval '1 second'");
    expect((await get(`${instance.url}/api/cron/sweep`, "wrong")).status).toBe(401);
    expect((await get(`${instance.url}/api/cron/sweep`, TOKEN)).status).toBe(200);
    expect(await unerased()).toBe(0);
    await instance.stop();
    receiver.close();
  });
});
