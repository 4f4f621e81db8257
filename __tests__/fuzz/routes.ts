// Whatever a route is sent, it answers, and with a status below 500.
import http from "node:http";
import { text } from "node:stream/consumers";
import fc from "fast-check";
import { BEHIND_PROXY, startInstance } from "../support/instance";
import { startReceiver } from "../support/receiver";
import { fixturesOn } from "./fixtures";
import { mutationsOf, toWire } from "./mutations";
import { operationRoutes } from "./operations";
import { OPERATOR_TOKEN, otherRoutes } from "./other-routes";
import { HANG_MS, timed } from "./timing";

export const routes = [...operationRoutes, ...otherRoutes];

export async function startFuzzedServer() {
  const server = await startInstance({
    ...BEHIND_PROXY,
    SEALBIN_COUNTRY_HEADER: "X-Country",
    SEALBIN_ASN_HEADER: "X-Asn",
    SEALBIN_LOGO: "public/icon-192.png",
    SEALBIN_METRICS_TOKEN: OPERATOR_TOKEN,
    CRON_SECRET: OPERATOR_TOKEN,
  });
  const receiver = await startReceiver();
  const make = fixturesOn(server, receiver.url);
  const commonHeaders = {
    Origin: server.url,
    "Content-Type": "application/json",
    "User-Agent": "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0",
    "X-Forwarded-For": "127.0.0.1",
    "X-Country": "DE",
    "X-Asn": "64496",
  };

  /** Throws unless the unchanged request succeeds: its mutations would show nothing otherwise. */
  async function targetFor({ name, status: expected, prepare }) {
    const sample = await prepare(make);
    const { status, body } = await send(server.port, toWire(sample, commonHeaders));
    if (expected ? status !== expected : !(status >= 200 && status < 300))
      throw new Error(`The valid request for ${name} got ${status}: ${body}`);

    const { places, mutations } = mutationsOf(sample, commonHeaders);
    let valid;
    const property = fc.asyncProperty(mutations, async (mutation) => {
      valid ??= await prepare(make);
      const wire = toWire(valid, commonHeaders, mutation);
      const reply = await timed(name, mutation, () => send(server.port, wire));
      if (maySpendFixtures(wire, mutation, reply)) valid = undefined;
      if (reply.status >= 500)
        throw new Error(`${name} got ${reply.status}: ${reply.body.slice(0, 300)}`);
    });
    return { name, share: places, property };
  }

  async function stop() {
    await server.stop();
    receiver.close();
  }
  return { pid: server.child.pid, targetFor, stop };
}

/** Fixtures cost more than a case, so they serve until one may have used them up. */
function maySpendFixtures({ method }, { field }, { status }) {
  // A well-formed body with a wrong proof can still spend a try or a challenge.
  return method !== "GET" && (status < 400 || (field && status !== 400));
}

/** Not fetch, which would tidy the path, refuse some methods and follow redirects. */
function send(port, { body, headers, ...request }) {
  return new Promise((resolve, reject) => {
    const options = {
      ...request,
      host: "localhost",
      port,
      // A new connection each time, kept open, so that an early refusal can still be read.
      agent: false,
      headers: { ...headers, Connection: "keep-alive", "Content-Length": body?.length ?? 0 },
      signal: AbortSignal.timeout(HANG_MS),
    };
    const outgoing = http.request(options, (response) =>
      text(response)
        .then((reply) => resolve({ status: response.statusCode, body: reply }), reject)
        .finally(() => outgoing.destroy()),
    );
    outgoing.on("error", reject).end(body);
  });
}
