import { device, draftUser, newName, newSlot, newUser } from "../support/accounts";
import { api, problem, random, tally } from "../support/api";
import { addSoftwarePasskey } from "../support/authenticator";
import { BOTH_SERVERS, dumpDatabase, secretRow, sql } from "../support/stack";

describe.each(BOTH_SERVERS)("accounts through %s", (_, base) => {
  const anyone = api(base);
  const signedInDevice = async (user) => {
    const browser = device(base);
    await browser.signIn(user);
    return browser;
  };

  test("a name is the same in any letter case, and signing up again changes nothing", async () => {
    const user = await newUser(base);
    expect((await anyone.send("POST", "/accounts", user.body)).status).toBe(204);
    const rival = draftUser(user.username.toUpperCase());
    expect(await anyone.send("POST", "/accounts", rival.body)).toMatchObject(
      problem(409, "username_taken"),
    );
    expect(
      (await anyone.send("POST", "/accounts", { ...draftUser().body, id: user.id })).status,
    ).toBe(409);
    expect(
      (await device(base).signIn({ ...user, username: ` ${user.username.toLowerCase()} ` })).body,
    ).toEqual({
      account: { id: user.id, username: user.username },
      slot: user.password.stored.slot,
    });
  });

  test.each(["", "a", "two words", "nul\0", "\u202egnp", "x".repeat(65)])(
    "the name %j is refused",
    async (name) => {
      const detail = expect.stringContaining('"username"');
      expect(await anyone.send("POST", "/accounts", draftUser(name).body)).toMatchObject(
        problem(400, "invalid_request", { detail }),
      );
    },
  );

  test("signing in does not tell whether a name exists", async () => {
    const [user, nobody] = [await newUser(base), newName()];
    const salt = async (username) =>
      (await anyone.send("POST", "/sign-in/salt", { username })).body;
    expect(await salt(nobody)).toEqual({
      kdf: "argon2id-1",
      salt: expect.stringMatching(/^[\w-]{22}$/),
    });
    expect(await salt(nobody.toUpperCase())).toEqual(await salt(nobody));
    expect((await salt(user.username)).salt).toBe(user.password.stored.salt);

    const refusal = async (username) => ({
      ...(await device(base).signIn({ username, password: newSlot() })).body,
      requestId: "",
    });
    expect(await refusal(user.username)).toMatchObject({ status: 403, code: "wrong_credentials" });
    expect(await refusal(nobody)).toEqual(await refusal(user.username));
  });

  test("the stored verifier is no way in, and neither is a proof without next-auth's token", async () => {
    const user = await newUser(base);
    const browser = device(base);
    expect(
      (await browser.signIn({ ...user, password: { proof: user.password.stored.verifier } }))
        .status,
    ).toBe(403);
    const forged = { csrfToken: "x", username: user.username, proof: user.password.proof };
    expect(await browser.send("POST", "/../auth/callback/password", forged)).toMatchObject(
      problem(403, "cross_site"),
    );
    expect(await browser.isSignedIn()).toBe(false);
  });

  test("cookies are kept from scripts and from other sites", async () => {
    const { headers } = await device(base).signIn(await newUser(base));
    expect(headers.getSetCookie().length).toBeGreaterThan(1);
    for (const cookie of headers.getSetCookie())
      expect(cookie).toMatch(/^(?=.*HttpOnly)(?=.*SameSite=Lax)/);
  });

  test("signing out, revoking and expiry each end a session at once, copied cookie and all", async () => {
    const user = await newUser(base);
    const [leaving, revoked, copy] = [
      await signedInDevice(user),
      await signedInDevice(user),
      device(base),
    ];
    leaving.cookies.forEach((value, name) => copy.cookies.set(name, value));
    expect(await copy.isSignedIn()).toBe(true);
    expect((await leaving.auth("signout")).status).toBe(204);
    expect(await copy.isSignedIn()).toBe(false);

    const others = (await user.browser.send("GET", "/account")).body.devices.filter(
      ({ current }) => !current,
    );
    expect(others).toHaveLength(1);
    await user.browser.send("DELETE", `/account/devices/${others[0].id}`);
    expect(await revoked.isSignedIn()).toBe(false);

    await sql("UPDATE sessions SET expires_at = now() WHERE account_id = $1", [user.id]);
    expect(await user.browser.isSignedIn()).toBe(false);
  });

  test("a session alone gets no slot, and a confirmation is brief and its own", async () => {
    const user = await newUser(base);
    const { browser } = user;
    expect(JSON.stringify((await browser.send("GET", "/account")).body)).not.toContain(
      user.password.stored.slot,
    );
    expect(await browser.send("POST", "/account/confirm", { proof: random() })).toMatchObject(
      problem(403, "wrong_credentials"),
    );

    const { confirmation, slot } = (
      await browser.send("POST", "/account/confirm", { proof: user.password.proof })
    ).body;
    expect(slot).toBe(user.password.stored.slot);
    const change = (from) =>
      from.send("PUT", "/account/recovery-code", newSlot().stored, {
        "Sealbin-Confirmation": confirmation,
      });
    expect(await change(await signedInDevice(user))).toMatchObject(
      problem(403, "confirmation_required"),
    );
    expect((await change(browser)).status).toBe(204);
    await sql(
      "UPDATE sessions SET confirmed_until = confirmed_until - interval '301 seconds' WHERE account_id = $1",
      [user.id],
    );
    expect((await change(browser)).status).toBe(403);
  });

  test("changing the password rewraps one slot and signs out the other devices", async () => {
    const user = await newUser(base);
    const [other, password] = [await signedInDevice(user), newSlot()];
    expect(
      (await user.browser.confirmed(user, "PUT", "/account/password", password.stored)).status,
    ).toBe(204);
    expect([await user.browser.isSignedIn(), await other.isSignedIn()]).toEqual([true, false]);
    expect((await other.signIn(user)).status).toBe(403);
    expect((await other.signIn({ ...user, password })).body.slot).toBe(password.stored.slot);
    expect(
      (await anyone.send("POST", "/recovery/slot", { proof: user.recovery.proof })).body.slot,
    ).toBe(user.recovery.stored.slot);
  });

  test("a recovery code works once, signs everyone out and lets the password in again", async () => {
    const user = await newUser(base);
    await addSoftwarePasskey(base, user);
    await user.browser.confirmed(user, "PATCH", "/account", { requirePasskey: true });
    const tries = Array.from({ length: 5 }, () => ({ password: newSlot(), recovery: newSlot() }));
    const recover = ({ password, recovery }) =>
      anyone.send("POST", "/recovery", {
        proof: user.recovery.proof,
        password: password.stored,
        recovery: recovery.stored,
      });
    const replies = await Promise.all(tries.map(recover));
    expect(tally(replies)).toEqual({ 204: 1, 403: 4 });

    const winner = tries[replies.findIndex(({ status }) => status === 204)];
    expect((await recover(winner)).status).toBe(204);
    expect(await user.browser.isSignedIn()).toBe(false);
    expect((await device(base).signIn({ ...user, ...winner })).status).toBe(200);
  });

  test("deleting an account revokes its secrets and leaves nothing of it", async () => {
    const user = await newUser(base);
    await addSoftwarePasskey(base, user);
    const [owned, unlinked] = [
      await user.browser.create(user),
      await user.browser.create(user, { vault: undefined }),
    ];
    expect((await user.browser.confirmed(user, "DELETE", "/account")).status).toBe(204);
    expect(await anyone.peek(owned)).toMatchObject(problem(410, "revoked"));
    expect((await secretRow(owned.id)).envelope).toBeNull();
    expect((await anyone.peek(unlinked)).status).toBe(200);
    expect((await dumpDatabase()).match(new RegExp(`${user.id}|${user.username}`, "i"))).toBeNull();
  });

  test("next-auth's other actions are closed", async () => {
    expect((await device(base).auth("_log", { level: "error", code: "planted" })).status).toBe(404);
  });
});
