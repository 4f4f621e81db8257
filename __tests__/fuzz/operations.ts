// A valid request for every row of the operations table. The row gives the method, path and
// credentials. A recipe adds what the row cannot tell: the body, and what the call acts on.
import {
  CLAIM_HEADER,
  CONFIRMATION_HEADER,
  HOUR,
  KDF_PROFILE,
  MANAGE_HEADER,
} from "@/lib/protocol/limits";
import { operations } from "@/lib/protocol/operations";
import { draftUser, newSlot } from "../support/accounts";
import { draft, random } from "../support/api";
import { challengeFor, softwarePasskey } from "../support/authenticator";
import { BODY_SIZE, CHUNK, cookieOf, draftMailbox } from "./fixtures";

const inHours = (hours) => new Date(Date.now() + hours * HOUR * 1000).toISOString();
const vaultOf = ({ id }) => ({ accountId: id, entry: random() });
const addressOf = ({ id, linkProof }) => ({ mailboxId: id, linkProof });
const webhookOf = (make) => ({ url: make.webhookUrl, events: ["secret.opened"] });
const secretOptions = (make) => ({
  kdf: KDF_PROFILE,
  expiresAt: inHours(2),
  notBefore: inHours(1),
  allow: { ips: ["127.0.0.0/8", "::1"], countries: ["DE"], asns: [64496] },
  recipientMayDestroy: true,
  noTrace: false,
  label: "label",
  webhook: webhookOf(make),
});

/** A recipe that acts on a new fixture, and builds its body from that. */
const on = (fixture, bodyFor) => async (make) => {
  const subject = await fixture(make);
  return { subject, user: subject.owner, body: await bodyFor?.(subject, make) };
};
const onSecret = (bodyFor) => on((make) => make.secret(), bodyFor);
const onClaim = (bodyFor) => on((make) => make.claimedSecret(), bodyFor);
const onMailbox = (bodyFor) => on((make) => make.mailbox("handover"), bodyFor);
const onPasskey = (bodyFor) => on((make) => make.withPasskey(), bodyFor);
const onWebhook = on(async (make) => {
  const owner = await make.user();
  return { owner, ...(await owner.call("POST", "/account/webhooks", webhookOf(make))) };
});
const as = (who, bodyFor) => async (make) => {
  const user = await make[who]();
  return { user, body: await bodyFor?.(user, make) };
};
const withBody = (bodyFor) => async (make) => ({ body: await bodyFor(make) });
const proveLink = ({ linkProof }) => ({ linkProof });
const proveClaim = ({ claim }) => ({ claim });

/** A list holds one recipe for each shape of a request. */
const RECIPES = {
  createSecret: [
    withBody((make) => draft({ maxViews: 2, ...secretOptions(make) }).body),
    withBody(async (make) => {
      const letter = {
        ...addressOf(await make.mailbox("request")),
        sealedKey: random(),
        manageToken: random(),
      };
      return draft({ letter, expiresIn: HOUR }).body;
    }),
    as("sharedUser", async (user, make) => ({
      ...(await make.fullUpload()).body,
      vault: vaultOf(user),
    })),
  ],
  peekSecret: onSecret(proveLink),
  openSecret: onSecret(({ linkProof, openProof }) => ({
    linkProof,
    openProof,
    claim: random(16),
    retry: false,
  })),
  renewClaim: onClaim(proveClaim),
  finishClaim: onClaim(proveClaim),
  destroySecret: onSecret(proveLink),
  reportSecret: onSecret(({ linkProof }) => ({ linkProof, reason: "other" })),
  changeExpiry: [
    onSecret(({ linkProof }) => ({ linkProof, expiresIn: HOUR })),
    onSecret(({ linkProof }) => ({ linkProof, expiresAt: inHours(1) })),
  ],
  replaceContent: onSecret(({ linkProof, envelope }) => ({
    linkProof,
    envelope,
    openVerifier: random(),
    kdf: null,
  })),

  startUpload: [
    on(
      () => draft(),
      (_, make) => ({ options: secretOptions(make), bodySize: BODY_SIZE }),
    ),
    on(
      () => draft(),
      async (_, make) => ({ letter: addressOf(await make.mailbox("request")) }),
    ),
  ],
  cancelUpload: on((make) => make.fullUpload()),
  putChunk: on(
    (make) => make.upload(),
    () => CHUNK,
  ),
  getChunk: onClaim(),

  createMailbox: as(
    "sharedUser",
    (user) =>
      draftMailbox({
        kind: "request",
        note: random(),
        maxLetters: 2,
        expiresAt: inHours(1),
        vault: vaultOf(user),
      }).body,
  ),
  peekMailbox: onMailbox(proveLink),
  lockMailbox: onMailbox(({ linkProof }) => ({ linkProof, lock: random() })),
  getMailbox: onMailbox(),
  closeMailbox: onMailbox(),

  addApiKey: as("user", () => ({ name: "Key", verifier: random(), expiresIn: HOUR })),
  revokeApiKey: on(async (make) => {
    const { owner } = await make.withApiKey();
    return { owner, ...(await owner.call("GET", "/account/api-keys")).keys[0] };
  }),
  addWebhook: as("user", (_, make) => webhookOf(make)),
  removeWebhook: onWebhook,
  listDeliveries: onWebhook,
  testWebhook: onWebhook,

  signUp: withBody(async (make) => {
    const { code } = await (await make.sharedUser()).call("POST", "/admin/invitations", {});
    return { ...draftUser().body, invitation: code, viaOidc: false };
  }),
  getSalt: as("sharedUser", ({ username }) => ({ username })),
  getRecoverySlot: as("sharedUser", ({ recovery }) => ({ proof: recovery.proof })),
  recoverAccount: as("stranger", ({ recovery }) => ({
    proof: recovery.proof,
    password: newSlot().stored,
    recovery: newSlot().stored,
  })),
  changeAccount: onPasskey(() => ({ requirePasskey: true })),
  confirm: [
    as("stranger", ({ password }) => ({ proof: password.proof })),
    onPasskey(async ({ assertFor }) => ({ assertion: await assertFor("account") })),
  ],
  changePassword: as("user", () => newSlot().stored),
  replaceRecoveryCode: as("user", () => newSlot().stored),
  restoreInboxKey: as("user", () => ({ inboxKey: random() })),
  addPasskey: as("user", async ({ browser }, make) => ({
    ...softwarePasskey(make.url).register(await challengeFor(browser, "account")),
    transports: ["usb"],
    slot: random(),
  })),
  renamePasskey: onPasskey(() => ({ name: "Laptop" })),
  removePasskey: onPasskey(),
  revokeDevice: on(async (make) => {
    const owner = await make.user();
    return { owner, ...(await owner.call("GET", "/account")).devices[0] };
  }),

  listEntries: () => ({
    query: { limit: 10, after: `${Date.now()}.${draft().id}`, since: inHours(-1) },
  }),
  saveEntries: as("sharedUser", async (user, make) => {
    const { id, manageToken } = await make.secret();
    return { accountId: user.id, entries: [{ id, manageToken, entry: random(), revision: 0 }] };
  }),
  revokeMany: as("sharedUser", async (user) => ({ ids: [(await user.browser.create(user)).id] })),

  takeDown: onSecret(({ id }) => ({ id })),
  setSuspension: withBody(async (make) => ({
    username: (await make.stranger()).username,
    suspended: true,
    revokeSecrets: true,
  })),
  invite: withBody(() => ({ note: "note", expiresIn: HOUR })),
  withdrawInvitation: on(async (make) =>
    (await make.sharedUser()).call("POST", "/admin/invitations", {}),
  ),
};

async function credentials(access, make, { subject, user }) {
  if (access === "manage") return { [MANAGE_HEADER]: subject.manageToken };
  if (access === "claim") return { [CLAIM_HEADER]: subject.claim };
  if (access === "apiKey") return { Authorization: `Bearer ${(await make.withApiKey()).token}` };
  if (access === "public") return user && { Cookie: cookieOf(user.browser) };
  if (access !== "confirmed")
    return { Cookie: cookieOf((user ?? (await make.sharedUser())).browser) };
  const { browser, confirmation } = user ?? (await make.user());
  return { Cookie: cookieOf(browser), [CONFIRMATION_HEADER]: confirmation };
}

/** A row with no recipe gets no body, and a secret for its id. If it needs more, it fails for lack of a 2xx. */
export const operationRoutes = Object.entries(operations).flatMap(([name, { call, access }]) => {
  const [method, path] = call.split(" ");
  const recipes = [RECIPES[name] ?? (path.includes("{id}") ? onSecret() : () => ({}))].flat();
  return recipes.map((recipe, index) => ({
    name: recipes.length > 1 ? `${name} ${index + 1}` : name,
    async prepare(make) {
      const made = await recipe(make);
      const params = { id: made.subject?.id, index: 0 };
      return {
        method,
        path: `/api/v1${path}`,
        params: Object.fromEntries(
          Object.entries(params).filter(([key]) => path.includes(`{${key}}`)),
        ),
        query: made.query,
        headers: await credentials(access, make, made),
        body: made.body,
      };
    },
  }));
});
