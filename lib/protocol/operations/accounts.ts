import * as accounts from "../accounts";
import type { Operations } from "./operation";

export const accountOperations = {
  signUp: {
    call: "POST /accounts",
    summary: "Create an account.",
    access: "public",
    rateLimit: "signUp",
    body: accounts.signUpRequest,
  },
  getSalt: {
    call: "POST /sign-in/salt",
    summary: "Tell how to stretch a name's password. An unknown name gets a steady, made-up salt.",
    access: "public",
    rateLimit: "signIn",
    body: accounts.saltRequest,
    reply: accounts.saltReply,
  },
  getSignInChallenge: {
    call: "POST /sign-in/challenge",
    summary: "Issue a challenge for signing in with a passkey.",
    access: "public",
    reply: accounts.challengeReply,
  },
  getRecoverySlot: {
    call: "POST /recovery/slot",
    summary: "Find the account and the slot of a recovery code.",
    access: "public",
    rateLimit: "signIn",
    body: accounts.passwordProof,
    reply: accounts.recoverySlotReply,
  },
  recoverAccount: {
    call: "POST /recovery",
    summary: "Spend a recovery code on a new password and a new code, and sign out every device.",
    access: "public",
    rateLimit: "signIn",
    body: accounts.recoverRequest,
  },
  getAccount: {
    call: "GET /account",
    summary: "Describe the account, its passkeys and its signed-in devices.",
    access: "session",
    reply: accounts.account,
  },
  changeAccount: {
    call: "PATCH /account",
    summary: "Turn sign-in by password off or on.",
    access: "confirmed",
    body: accounts.accountChange,
  },
  deleteAccount: {
    call: "DELETE /account",
    summary: "Delete the account, and revoke every secret that it owns.",
    access: "confirmed",
  },
  getAccountChallenge: {
    call: "POST /account/challenge",
    summary: "Issue a challenge for adding a passkey or confirming with one.",
    access: "session",
    reply: accounts.challengeReply,
  },
  confirm: {
    call: "POST /account/confirm",
    summary: "Trade the password's proof or a passkey's for its slot and a confirmation.",
    access: "session",
    body: accounts.confirmRequest,
    reply: accounts.confirmReply,
  },
  changePassword: {
    call: "PUT /account/password",
    summary: "Replace the password's slot, and sign out every other device.",
    access: "confirmed",
    body: accounts.passwordSlot,
  },
  replaceRecoveryCode: {
    call: "PUT /account/recovery-code",
    summary: "Replace the recovery code's slot.",
    access: "confirmed",
    body: accounts.recoverySlot,
  },
  restoreInboxKey: {
    call: "PUT /account/inbox-key",
    summary: "Put back the inbox's public key.",
    access: "confirmed",
    body: accounts.inboxKeyRequest,
  },
  addPasskey: {
    call: "POST /account/passkeys",
    summary: "Add a passkey.",
    access: "confirmed",
    body: accounts.newPasskeyRequest,
  },
  renamePasskey: {
    call: "PATCH /account/passkeys/{id}",
    summary: "Rename a passkey.",
    access: "session",
    body: accounts.renamePasskeyRequest,
  },
  removePasskey: {
    call: "DELETE /account/passkeys/{id}",
    summary: "Remove a passkey.",
    access: "confirmed",
  },
  revokeDevice: {
    call: "DELETE /account/devices/{id}",
    summary: "Sign a device out.",
    access: "session",
  },
} as const satisfies Operations;
