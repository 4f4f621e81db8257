import { request } from "node:http";
import { api, draft, problem, random, tally } from "../support/api";
import { BOTH_SERVERS, secretRow } from "../support/stack";

const inSeconds = (seconds) => new Date(Date.now() + seconds * 1000).toISOString();
const lifetime = ({ createdAt, expiresAt }) =>
  (Date.parse(expiresAt) - Date.parse(createdAt)) / 1000;

describe.each(BOTH_SERVERS)("creating through %s", (_, base) => {
  const server = api(base);
  const post = (body) => server.send("POST", "/secrets", body);

  test("a secret has one view and one day unless it asks otherwise", async () => {
    const secret = await server.create();
    const { body: receipt } = await server.receipt(secret);
    expect(secret.reply).toEqual({ id: secret.id, maxViews: 1, expiresAt: receipt.expiresAt });
    expect(lifetime(receipt)).toBe(86_400);
    expect(receipt.expiresAt).toBe((await secretRow(secret.id)).expires_at.toISOString());
  });

  test.each([60, 365 * 86_400])("it may last %d seconds", async (expiresIn) => {
    const secret = await server.create({ expiresIn });
    expect(lifetime((await server.receipt(secret)).body)).toBe(expiresIn);
  });

  test("an exact time is stored as that instant, in whatever zone it was written", async () => {
    const day = inSeconds(10 * 86_400).slice(0, 10);
    const { reply } = await server.create({ expiresAt: `${day}t18:30:00.123+05:30` });
    expect(reply.expiresAt).toBe(`${day}T13:00:00.123Z`);
  });

  test("the largest envelope is stored whole", async () => {
    const secret = await server.create({ envelope: random(1024 * 1024 + 48) });
    expect((await server.open(secret)).body.envelope).toBe(secret.envelope);
  });

  test("a retry gets the first reply and changes nothing, even after the secret has burned", async () => {
    const secret = await server.create();
    const retry = { ...secret.body, maxViews: 5, envelope: random(4144), expiresAt: inSeconds(5) };
    expect(await post(retry)).toMatchObject({ status: 200, body: secret.reply });
    expect((await server.open(secret)).body.envelope).toBe(secret.envelope);
    expect(await post(secret.body)).toMatchObject({ status: 200, body: secret.reply });
    expect(await server.open(secret)).toMatchObject(problem(410, "burned"));
  });

  test("retries that race make one secret", async () => {
    const { body } = draft();
    expect(tally(await Promise.all(Array.from({ length: 10 }, () => post(body))))).toEqual({
      200: 9,
      201: 1,
    });
  });

  test("another sender cannot take an id", async () => {
    const secret = await server.create();
    expect(await post(draft({ id: secret.id }).body)).toMatchObject(problem(409, "id_taken"));
  });

  test.each([
    ["id", "short"],
    ["id", "A".repeat(26)],
    ["id", "b".repeat(26)],
    ["id", undefined],
    ["linkVerifier", random(31)],
    ["openVerifier", `${random()}=`],
    ["openVerifier", "B".repeat(43)],
    ["manageVerifier", 7],
    ["envelope", ""],
    ["envelope", random(48)],
    ["envelope", random(4145)],
    ["envelope", `+${random(4144).slice(1)}`],
    ["kdf", "pbkdf2"],
    ["maxViews", 0],
    ["maxViews", 101],
    ["maxViews", 1.5],
    ["maxViews", "1"],
    ["expiresIn", 59],
    ["expiresIn", 365 * 86_400 + 1],
    ["expiresIn", null],
    ["expiresAt", inSeconds(30)],
    ["expiresAt", inSeconds(366 * 86_400)],
    ["expiresAt", "0000-01-01T00:00:00Z"],
    ["expiresAt", "2030-02-30T00:00:00Z"],
    ["expiresAt", inSeconds(9000).replace("Z", "")],
    ["max_views", 1],
  ])("a bad %s is refused by name (case %#)", async (field, value) => {
    const detail = expect.stringContaining(`"${field}"`);
    expect(await post(draft({ [field]: value }).body)).toMatchObject(
      problem(400, "invalid_request", { detail }),
    );
  });

  test("two expiries are one too many", async () => {
    const { body } = draft({ expiresIn: 600, expiresAt: inSeconds(600) });
    expect(await post(body)).toMatchObject(problem(400, "invalid_request"));
  });

  test.each(["", "{", "null", "[]", Buffer.from([0xff, 0xfe])])(
    "the body %j is refused",
    async (body) => {
      expect(await post(body)).toMatchObject(problem(400, "invalid_request"));
    },
  );

  test.each([1024 * 1024 + 4096 + 48, 3 * 1024 * 1024 + 48])(
    "an envelope of %d bytes is too large",
    async (size) => {
      expect(await post(draft({ envelope: random(size) }).body)).toMatchObject(
        problem(413, "too_large"),
      );
    },
  );

  test("a body of unstated length is refused before it ends", async () => {
    const upload = request(`${base}/api/v1/secrets`, { method: "POST" });
    upload.write(Buffer.alloc(2 * 1024 * 1024, " "));
    const response = await new Promise((resolve, reject) =>
      upload.on("response", resolve).on("error", reject),
    );
    upload.destroy();
    expect(response.statusCode).toBe(413);
  });
});
