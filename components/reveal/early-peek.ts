import type { PeekReply } from "@/lib/protocol/secrets";

declare global {
  /** Gives nothing on any failure. The page's own peek then finds the cause. */
  var earlyPeek: { id: string; facts: Promise<PeekReply | undefined> } | undefined;
}

/**
 * Peeks at an undamaged link while the page's scripts are still downloading, which saves a round trip.
 * Its source is written into the page, so it can use nothing from outside itself, and has to repeat
 * two derivations of lib/crypto/keys.ts.
 */
export function peekEarly(basePath: string): void {
  const [, id, key] = /\/s\/([a-z2-7]{26})#v1([a-z2-7]{52})$/.exec(location.href) ?? [];
  if (!id || !key) return;
  const decode = (base32: string): number[] => {
    const bits = base32.replace(/./g, (letter) =>
      "abcdefghijklmnopqrstuvwxyz234567".indexOf(letter).toString(2).padStart(5, "0"),
    );
    return (bits.match(/.{8}/g) ?? []).map((byte) => parseInt(byte, 2));
  };
  const derive = async (label: string, length: number): Promise<Uint8Array> => {
    const linkKey = await crypto.subtle.importKey(
      "raw",
      new Uint8Array(decode(key)),
      "HKDF",
      false,
      ["deriveBits"],
    );
    const info = new TextEncoder().encode(`sealbin/1/${label}`);
    return new Uint8Array(
      await crypto.subtle.deriveBits(
        { name: "HKDF", hash: "SHA-256", salt: new Uint8Array(), info },
        linkKey,
        8 * length,
      ),
    );
  };
  const peek = async (): Promise<PeekReply | undefined> => {
    if ((await derive("id", 16)).join() !== decode(id).join()) return undefined;
    const base64 = btoa(String.fromCharCode(...(await derive("link-proof", 32))));
    const response = await fetch(`${basePath}/api/v1/secrets/${id}/peek`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({
        linkProof: base64.replace(/\+/g, "-").replace(/\//g, "_").slice(0, -1),
      }),
      redirect: "error",
      signal: AbortSignal.timeout(5000),
    });
    // A browser's first date takes long to format, and just now it has nothing else to do.
    new Date().toLocaleString(undefined, { timeZoneName: "short" });
    return response.ok ? (response.json() as Promise<PeekReply>) : undefined;
  };
  globalThis.earlyPeek = { id, facts: peek().catch(() => undefined) };
}

/** Once only, since a later look must be fresh. */
export function takeEarlyPeek(id: string): Promise<PeekReply | undefined> | undefined {
  const early = globalThis.earlyPeek;
  globalThis.earlyPeek = undefined;
  return early?.id === id ? early.facts : undefined;
}
