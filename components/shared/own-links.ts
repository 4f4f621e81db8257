// The ids of links made in this browser, to warn a sender who opens one. An id opens nothing.
import { shelf } from "./storage";

const expiries = shelf<string>("localStorage", "own");

export function rememberOwnLink(id: string, expiresAt: string): void {
  for (const [oldId, expiry] of expiries.entries()) {
    if (Date.parse(expiry) < Date.now()) expiries.remove(oldId);
  }
  expiries.set(id, expiresAt);
}

export function isOwnLink(id: string): boolean {
  return expiries.get(id) !== undefined;
}
