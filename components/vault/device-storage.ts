// What a signed-in browser keeps between visits. Signing out removes all of it.
import { createStore, del, get, set } from "idb-keyval";
import { shelf } from "@/components/shared/storage";
import { type Bytes, fromBase64url, toBase64url } from "@/lib/crypto/bytes";
import type { VaultKeys } from "@/lib/crypto/vault/keys";

const pins = shelf<string>("localStorage", "pin");
/** Changes at once, so a reload just after a lock cannot outrun the deleting of the keys. */
const marks = shelf<boolean>("localStorage", "stay");
const KEYS = "keys";
const keyStore = createStore("sealbin", "vault");

export function savePin(accountId: string, pin: Bytes): void {
  pins.set(accountId, toBase64url(pin));
}

export function loadPin(accountId: string): Bytes | undefined {
  const pin = pins.get(accountId);
  return pin ? fromBase64url(pin) : undefined;
}

/** A sign that this browser is, or lately was, signed in. */
export function hasPins(): boolean {
  return pins.entries().length > 0;
}

export function forgetPins(except?: string): void {
  for (const [accountId] of pins.entries()) if (accountId !== except) pins.remove(accountId);
}

/** Only for "Stay unlocked". The keys stay non-extractable. False if the browser refuses. */
export async function saveKeys(keys: VaultKeys | undefined): Promise<boolean> {
  if (!keys) marks.remove(KEYS);
  else if (!marks.set(KEYS, true)) return false;
  try {
    await (keys ? set(KEYS, keys, keyStore) : del(KEYS, keyStore));
    return true;
  } catch {
    return false;
  }
}

export async function loadKeys(): Promise<VaultKeys | undefined> {
  if (!marks.get(KEYS)) return void saveKeys(undefined);
  try {
    return await get<VaultKeys>(KEYS, keyStore);
  } catch {
    return undefined;
  }
}
