import { server } from "@/components/shared/connection";
import { PageError } from "@/components/shared/errors";
import {
  forgetPins,
  hasPins,
  loadKeys,
  loadPin,
  saveKeys,
  savePin,
} from "@/components/vault/device-storage";
import { watchIdleTime } from "@/components/vault/idle-timer";
import { getAccount } from "@/lib/client/account/confirm";
import { lockedWriter, unlockedWriter } from "@/lib/client/account/entries";
import { type SignedIn, signOut } from "@/lib/client/account/session";
import type { RawVault } from "@/lib/client/account/slots";
import type { VaultWriter } from "@/lib/client/create";
import type { Connection } from "@/lib/client/transport";
import { deriveInboxAddress } from "@/lib/crypto/vault/inbox";
import { deriveVaultKeys, type VaultKeys } from "@/lib/crypto/vault/keys";
import type { Identity } from "@/lib/protocol/accounts";
import { hasCode } from "@/lib/protocol/errors";

export interface SessionState {
  account?: Identity;
  /** Missing while the vault is locked. */
  keys?: VaultKeys;
  staysUnlocked?: boolean;
  /** True for a moment after loading, while another tab or this device may yet supply the keys. */
  isRestoring?: boolean;
  /** The server ended the session, and not the user. */
  hasLapsed?: boolean;
}

type Message =
  | { changed: SessionState }
  /** A tab has loaded. The answer, from any tab that has the keys, is `offered`. */
  | { opened: string; account?: Identity }
  | { offered: string; state: SessionState }
  | "active";

const OTHER_TABS_MS = 200;

/** Who is signed in, and the keys of their vault. All tabs of a browser hold the same. */
export class BrowserSession {
  readonly connection: Connection = {
    ...server,
    onError: (error) => {
      const { account, hasLapsed } = this.#state;
      if (hasCode(error, "signed_out")) this.#change({ hasLapsed: Boolean(account ?? hasLapsed) });
    },
  };
  #state: SessionState;
  #listeners = new Set<() => void>();
  #tabs: BroadcastChannel | undefined;
  /** Names this tab's request for the keys, until any change makes an answer out of date. */
  #asking: string | undefined;
  #touch: (() => void) | undefined;

  constructor(account: Identity | undefined) {
    this.#state = { account, isRestoring: Boolean(account) };
  }

  readonly getState = (): SessionState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Joins the other tabs, until the signal fires. */
  start(signal: AbortSignal): void {
    const tabs = (this.#tabs = new BroadcastChannel("sealbin:session"));
    signal.addEventListener("abort", () => tabs.close());
    tabs.onmessage = ({ data }: MessageEvent<Message>) => this.#receive(data);
    const onIdle = (): void => {
      // Each tab locks itself: one that was frozen must not lock those that are in use.
      const { account, keys, staysUnlocked } = this.#state;
      if (keys && !staysUnlocked) this.#set({ account });
    };
    this.#touch = watchIdleTime({ onIdle, onActive: () => this.#send("active") }, signal);
    void this.#restore();
  }

  async signedIn({ account, vault, pin }: SignedIn): Promise<void> {
    if (pin) savePin(account.id, pin);
    this.#change({ account, keys: vault && (await openVault(vault)) });
  }

  async unlock(vault: RawVault, stay: boolean = false): Promise<VaultKeys> {
    const keys = await openVault(vault);
    const { account, staysUnlocked = false } = this.#state;
    if (account?.id === keys.accountId) await this.#hold(keys, stay || staysUnlocked);
    return keys;
  }

  lock(): void {
    this.#change({ account: this.#state.account });
  }

  async stayUnlocked(stay: boolean): Promise<void> {
    const { keys } = this.#state;
    if (!keys) return;
    const isKept = await this.#hold(keys, stay);
    if (stay && !isKept) throw new PageError("keysNotStored");
  }

  /** The keys go first, whether or not the server can be reached. */
  async signOut(): Promise<void> {
    this.lock();
    await signOut(this.connection);
    this.forget();
  }

  /** Puts off the idle lock. */
  noteActivity(): void {
    this.#touch?.();
  }

  /** For a session that the user has ended. */
  forget(): void {
    this.#change({});
  }

  /** Undefined when signed out. Throws if this browser has nothing that it can trust to seal with. */
  vaultWriter(): VaultWriter | undefined {
    const { account, keys } = this.#state;
    if (keys) return unlockedWriter(keys);
    if (!account) return undefined;
    const pin = loadPin(account.id);
    if (pin) return lockedWriter(this.connection, account.id, pin);
    throw new PageError("vaultNotPinned");
  }

  async #restore(): Promise<void> {
    // A page can be served without the cookie, or while the database is down.
    if (!this.#state.account && hasPins()) await this.#askServer();
    const { account } = this.#state;
    const asking = (this.#asking = String(Math.random()));
    this.#send({ opened: asking, account });
    if (!account) return;

    forgetPins(account.id);
    const keys = await loadKeys();
    if (keys && keys.accountId !== account.id) await saveKeys(undefined);
    else if (keys && this.#asking === asking) this.#set({ account, keys, staysUnlocked: true });
    setTimeout(() => this.#set({ ...this.#state, isRestoring: false }), OTHER_TABS_MS);
  }

  /** The connection acts on a refusal. Any other failure changes nothing. */
  async #askServer(): Promise<void> {
    const account = await getAccount(this.connection).catch(() => undefined);
    if (account && account.id !== this.#state.account?.id) {
      this.#set({
        account: { id: account.id, username: account.username, isAdmin: account.isAdmin },
      });
    }
  }

  #receive(message: Message): void {
    this.#touch?.();
    if (message === "active") return;
    if ("changed" in message) {
      this.#asking = undefined;
      this.#set(message.changed);
    } else if ("offered" in message) {
      if (message.offered === this.#asking) this.#set(message.state);
    } else if (message.account?.id !== this.#state.account?.id) {
      void this.#askServer();
    } else if (this.#state.keys) {
      this.#send({ offered: message.opened, state: this.#state });
    }
  }

  /** Unlocks, whether or not the device takes the keys. True if it was asked to, and did. */
  async #hold(keys: VaultKeys, stay: boolean): Promise<boolean> {
    const wasUnlocked = Boolean(this.#state.keys);
    // Stored before the change shows, so that a reload at that moment finds them.
    const isKept = stay && (await saveKeys(keys));
    const { account, keys: held } = this.#state;
    // A lock or a sign-out that came while they were being stored must not be undone.
    if (account?.id !== keys.accountId || (wasUnlocked && !held)) await saveKeys(undefined);
    else this.#change({ account, keys, staysUnlocked: isKept });
    return isKept;
  }

  /** Here and in the other tabs. Keys that are not to stay leave the device first. */
  #change(state: SessionState): void {
    // No need to wait: from this call on, a reload ignores the stored keys.
    if (!state.staysUnlocked) void saveKeys(undefined);
    this.#touch?.();
    this.#asking = undefined;
    this.#set({ ...state, isRestoring: false });
    this.#send({ changed: this.#state });
    forgetPins(state.account?.id);
  }

  #set(state: SessionState): void {
    // Keys that arrive again are the same keys; keeping the object spares pages a reload.
    const held = this.#state.keys;
    this.#state =
      held && held.accountId === state.keys?.accountId ? { ...state, keys: held } : state;
    this.#listeners.forEach((listener) => listener());
  }

  #send(message: Message): void {
    this.#tabs?.postMessage(message);
  }
}

/** Also pins the inbox, so that this browser can add to the vault once it is locked again. */
async function openVault({ accountId, vaultKey }: RawVault): Promise<VaultKeys> {
  const keys = await deriveVaultKeys(accountId, vaultKey);
  savePin(accountId, (await deriveInboxAddress(keys)).pin);
  return keys;
}
