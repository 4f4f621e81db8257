import {
  closeRequest,
  collectReplies,
  createRequest,
  getReceipt,
  openSecret,
  peekRequest,
  sendReply,
} from "@/lib/client";
import {
  lockMailbox,
  peekMailbox,
  postLetter,
  readRequest,
} from "@/lib/client/mailbox/link-holder";
import { closeMailbox, createHandover, getMailbox } from "@/lib/client/mailbox/owner";
import { randomBytes } from "@/lib/crypto/bytes";
import { parseMailboxLink } from "@/lib/crypto/link";
import { manageTokenOf, publicKeyOf, sealLock } from "@/lib/crypto/mailbox";
import { findLeaks } from "../support/leaks";
import { userWithApiKey } from "../support/real-account";
import { dumpDatabase, secretRow, sql, stack, startReplica } from "../support/stack";

const server = { baseUrl: stack.primary };
const eitherServer = (index) => ({ baseUrl: [stack.primary, stack.replica][index % 2] });
const ask = (more) => createRequest({ prompt: "the prompt-canary, please", ...more }, server);
const fails = (call, code) => expect(call).rejects.toMatchObject({ code });
const outcomes = async (calls) =>
  (await Promise.allSettled(calls)).map(({ reason }) => reason?.code ?? "ok");
const read = async (request) =>
  Promise.all((await collectReplies(request)).map(async (link) => (await openSecret(link)).text));

describe("a request", () => {
  test("is read by its maker alone, once, and the database holds none of it", async () => {
    const request = await ask();
    expect((await peekRequest(request.link)).prompt).toBe("the prompt-canary, please");
    expect(await collectReplies(request)).toEqual([]);
    const { receiptLink } = await sendReply(request.link, { text: "the reply-canary" });
    expect(
      findLeaks(await dumpDatabase(), {
        prompt: "prompt-canary",
        reply: "reply-canary",
        key: request.key,
      }),
    ).toEqual([]);

    await fails(collectReplies({ link: request.link, key: (await ask()).key }), "not_found");
    expect(await read(request)).toEqual(["the reply-canary"]);
    expect((await getReceipt(receiptLink)).state).toBe("burned");
    await fails(collectReplies(request), "mailbox_closed");
  });

  test("for one reply takes exactly one of many at once", async () => {
    const request = await ask();
    const results = await outcomes(
      Array.from({ length: 8 }, (_, index) =>
        sendReply(request.link, { text: `${index}` }, eitherServer(index)),
      ),
    );
    expect(results.toSorted()).toEqual([...Array(7).fill("mailbox_closed"), "ok"]);
    expect(await read(request)).toEqual([`${results.indexOf("ok")}`]);
  });

  test("for many keeps its replies when it is closed, and takes none once closed or expired", async () => {
    const [request, expired] = [await ask({ many: true }), await ask()];
    for (const text of ["first", "second"]) await sendReply(request.link, { text });
    await closeRequest(request);
    await sql("UPDATE mailboxes SET expires_at = now() WHERE id = $1", [expired.id]);
    for (const { link } of [request, expired])
      await fails(sendReply(link, { text: "late" }), "mailbox_closed");
    expect(await read(request)).toEqual(["first", "second"]);
  });

  test.each([{ maxViews: 2 }, { maxViews: null }, { password: "482913" }, { noTrace: true }])(
    "takes no reply with %j",
    async (rule) => {
      const box = await parseMailboxLink((await ask()).link, "request");
      const { publicKey } = await readRequest(server, box);
      await fails(
        postLetter(server, { box, publicKey }, { text: "x", ...rule }),
        "invalid_request",
      );
    },
  );

  test("takes its unread replies along when its account is deleted", async () => {
    const user = await userWithApiKey(stack.primary);
    const request = await createRequest({ prompt: "please" }, { ...server, apiKey: user.apiKey });
    const { receiptLink } = await sendReply(request.link, { text: "never read" });
    await user.browser.confirmed(user, "DELETE", "/account");
    expect((await getReceipt(receiptLink)).state).toBe("revoked");
  });

  test("whose public key was swapped in the database is refused", async () => {
    const [request, other] = [await ask(), await ask()];
    await sql(
      "UPDATE mailboxes SET note = (SELECT note FROM mailboxes WHERE id = $2) WHERE id = $1",
      [request.id, other.id],
    );
    await fails(sendReply(request.link, { text: "x" }), "untrusted_key");
  });

  test("refuses a reply that was moved from another, and still gives its own", async () => {
    const [from, to] = [await ask(), await ask({ many: true })];
    await sendReply(from.link, { text: "moved" });
    await sendReply(to.link, { text: "own" });
    await sql("UPDATE letters SET mailbox_id = $2 WHERE mailbox_id = $1", [from.id, to.id]);
    await closeRequest(to);
    expect(await read(to)).toEqual(["own"]);
    await fails(collectReplies(to), "untrusted_key");
  });

  test("takes a reply without an account or password where nothing else can do without", async () => {
    const strict = await startReplica({ SEALBIN_ANONYMOUS: "off", SEALBIN_REQUIRE_PASSWORD: "on" });
    const [baseUrl, { apiKey }] = [strict.url, await userWithApiKey(strict.url)];
    await fails(createRequest({ prompt: "x" }, { baseUrl }), "account_required");
    const request = await createRequest({ prompt: "x" }, { baseUrl, apiKey });
    await sendReply(request.link, {
      text: "hello",
      files: [{ name: "a", content: new Uint8Array(9) }],
    });
    expect(await collectReplies(request)).toHaveLength(1);
    await strict.stop();
  });
});

describe("a handover", () => {
  const lockFor = async (box) => sealLock(box, await publicKeyOf(randomBytes(32)));

  test("is locked by one of many at once, who can repeat it", async () => {
    const box = await createHandover(server, "", {});
    const locks = await Promise.all(Array.from({ length: 10 }, () => lockFor(box)));
    const lockAll = () =>
      outcomes(locks.map((lock, index) => lockMailbox(eitherServer(index), box, lock)));
    const results = await lockAll();
    expect(results.toSorted()).toEqual([...Array(9).fill("conflict"), "ok"]);
    expect(await lockAll()).toEqual(results);
  });

  test("is delivered by its sender alone, after it is accepted, and rejecting erases it", async () => {
    const box = await createHandover(server, "", {});
    const to = { box, publicKey: await publicKeyOf(randomBytes(32)) };
    const deliver = async () =>
      postLetter(server, { ...to, manageToken: await manageTokenOf(box.seed) }, { text: "x" });
    await fails(deliver(), "forbidden");
    await lockMailbox(server, box, await sealLock(box, to.publicKey));
    await fails(postLetter(server, to, { text: "planted" }), "forbidden");
    const { id } = await deliver();
    await fails(deliver(), "mailbox_closed");
    await fails(getMailbox(server, { ...box, seed: box.linkKey }), "not_found");

    await closeMailbox(server, box);
    expect((await secretRow(id)).envelope).toBeNull();
    expect(await peekMailbox(server, box)).toMatchObject({
      state: "closed",
      letters: [{ state: "revoked" }],
    });
  });
});
