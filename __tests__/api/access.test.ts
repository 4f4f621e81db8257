// Driven by the table of operations, so a new route cannot be left out.
import { operations } from "@/lib/protocol/operations";
import { device, newSlot, newUser } from "../support/accounts";
import { api, draft, problem, random } from "../support/api";
import { addSoftwarePasskey, challengeFor } from "../support/authenticator";
import { BOTH_SERVERS, sql } from "../support/stack";

const withAccess = (...kinds) =>
  Object.values(operations)
    .filter(({ access }) => kinds.includes(access))
    .map(({ call }) => call.replace(/\{\w+\}/g, "x").split(" "));

describe.each(BOTH_SERVERS)("access through %s", (_, base) => {
  let owner;
  beforeAll(async () => (owner = await newUser(base)));

  test.each(withAccess("session", "confirmed"))("%s %s needs a session", async (method, path) => {
    expect(await device(base).send(method, path)).toMatchObject(problem(401, "signed_out"));
  });

  test.each(withAccess("confirmed"))("%s %s needs fresh proof", async (method, path) => {
    expect(await owner.browser.send(method, path)).toMatchObject(
      problem(403, "confirmation_required"),
    );
  });

  test("no write with the session's cookie works from another origin", async () => {
    const writes = [
      ...withAccess("session", "confirmed").filter(([method]) => method !== "GET"),
      ["POST", "/secrets", draft({ vault: { accountId: owner.id, entry: random() } }).body],
      ["POST", "/../auth/signout"],
      ["POST", "/../auth/callback/password"],
    ];
    for (const Origin of ["https://evil.example", "http://localhost:1", "null", ""]) {
      for (const [method, path, body] of writes) {
        expect(await owner.browser.send(method, path, body, { Origin })).toMatchObject(
          problem(403, "cross_site"),
        );
      }
    }
  });

  test("a second account is refused on every route for the first one's data", async () => {
    const passkey = await addSoftwarePasskey(base, owner);
    const secret = await owner.browser.create(owner);
    const [{ id: deviceId }] = (await owner.browser.send("GET", "/account")).body.devices;
    await owner.browser.confirmed(owner, "POST", "/account/api-keys", {
      name: "CI",
      verifier: random(),
      expiresIn: null,
    });
    const [{ id: keyId }] = (await owner.browser.send("GET", "/account/api-keys")).body.keys;
    // Nothing listens there, and no event ever goes to it.
    const hook = { url: "http://127.0.0.1:9/", events: ["secret.locked"] };
    const { id: hookId } = (await owner.browser.confirmed(owner, "POST", "/account/webhooks", hook))
      .body;
    const { id, linkVerifier, manageVerifier } = draft().body;
    await owner.browser.send("POST", "/mailboxes", {
      id,
      linkVerifier,
      manageVerifier,
      kind: "handover",
      vault: { accountId: owner.id, entry: random() },
    });
    const ownersRows = () =>
      sql(
        `SELECT a::text, p::text, d::text, e::text, s::text FROM accounts a, passkeys p, sessions d, vault_entries e, secrets s
         WHERE a.id = $1 AND p.account_id = $1 AND d.account_id = $1 AND e.account_id = $1 AND s.owner_id = $1`,
        [owner.id],
      );
    const before = await ownersRows();

    const other = await newUser(base);
    const as = (...call) => other.browser.confirmed(other, ...call);
    const write = { id: secret.id, manageToken: random(), entry: random(), revision: 1 };
    const attempts = {
      getAccount: async () =>
        expect((await as("GET", "/account")).body).toMatchObject({ id: other.id, passkeys: [] }),
      listEntries: async () => expect((await other.browser.entries()).entries).toEqual([]),
      async saveEntries() {
        expect(
          (await as("PUT", "/vault/entries", { accountId: other.id, entries: [write] })).body
            .missing,
        ).toEqual([secret.id]);
        expect(
          (await as("PUT", "/vault/entries", { accountId: owner.id, entries: [write] })).status,
        ).toBe(401);
      },
      createSecret: [
        401,
        "POST",
        "/secrets",
        draft({ vault: { accountId: owner.id, entry: random() } }).body,
      ],
      revokeMany: [404, "POST", "/vault/revoke", { ids: [secret.id] }],
      revokeDevice: [404, "DELETE", `/account/devices/${deviceId}`],
      renamePasskey: [404, "PATCH", `/account/passkeys/${passkey.id}`, { name: "Mine" }],
      removePasskey: [404, "DELETE", `/account/passkeys/${passkey.id}`],
      confirm: [403, "POST", "/account/confirm", { proof: owner.password.proof }],
      addPasskey: [
        403,
        "POST",
        "/account/passkeys",
        passkey.register(await challengeFor(owner.browser, "account")),
      ],
      listMailboxes: async () =>
        expect((await as("GET", "/vault/mailboxes")).body.mailboxes).toEqual([]),
      listApiKeys: async () => expect((await as("GET", "/account/api-keys")).body.keys).toEqual([]),
      listWebhooks: async () =>
        expect((await as("GET", "/account/webhooks")).body.webhooks).toEqual([]),
      addWebhook: async () =>
        expect((await as("POST", "/account/webhooks", hook)).body.id).not.toBe(hookId),
      revokeApiKey: [404, "DELETE", `/account/api-keys/${keyId}`],
      removeWebhook: [404, "DELETE", `/account/webhooks/${hookId}`],
      listDeliveries: [404, "GET", `/account/webhooks/${hookId}/deliveries`],
      testWebhook: [404, "POST", `/account/webhooks/${hookId}/deliveries`],
      // These name no data, and so can touch only the caller's own.
      addApiKey: [
        204,
        "POST",
        "/account/api-keys",
        { name: "x", verifier: random(), expiresIn: null },
      ],
      getAccountChallenge: [200, "POST", "/account/challenge"],
      changeAccount: [204, "PATCH", "/account", { requirePasskey: false, id: owner.id }],
      replaceRecoveryCode: [
        204,
        "PUT",
        "/account/recovery-code",
        { ...newSlot().stored, id: owner.id },
      ],
      restoreInboxKey: [204, "PUT", "/account/inbox-key", { inboxKey: random(), id: owner.id }],
      changePassword: [204, "PUT", "/account/password", { ...other.password.stored, id: owner.id }],
      deleteAccount: [204, "DELETE", "/account"],
    };
    const guarded = Object.keys(operations).filter((name) =>
      ["session", "confirmed"].includes(operations[name].access),
    );
    expect(Object.keys(attempts)).toEqual(expect.arrayContaining(guarded));
    for (const [name, attempt] of Object.entries(attempts)) {
      if (typeof attempt === "function") await attempt();
      else expect([name, (await as(...attempt.slice(1))).status]).toEqual([name, attempt[0]]);
    }
    expect(before).toHaveLength(1);
    expect(await ownersRows()).toEqual(before);
    expect((await api(base).peek(secret)).status).toBe(200);
  });
});
