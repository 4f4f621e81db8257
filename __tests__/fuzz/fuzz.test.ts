// A short run with a fixed seed. `npm run fuzz` runs the same properties for longer.
import fc from "fast-check";
import { parserTargets } from "./parsers";
import { routes, startFuzzedServer } from "./routes";

// A case is one change already, so there is little to shrink.
const check = ({ property, share }, rounds) =>
  fc.assert(property, { numRuns: share * rounds, endOnFailure: true });

test.each(parserTargets)("$name is read, or refused with an error of ours", (target) =>
  check(target, 2),
);

describe("routes", () => {
  let server;
  beforeAll(async () => (server = await startFuzzedServer()));
  afterAll(() => server.stop());

  test.each(routes)(
    "$name answers a valid request, and no change to it gets a 5xx",
    async (route) => check(await server.targetFor(route), 1),
  );
});
