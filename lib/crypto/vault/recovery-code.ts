import { base32crockford } from "@scure/base";
import { SealbinError } from "@/lib/protocol/errors";
import { type Bytes, randomBytes } from "../bytes";
import type { SlotSecret } from "./slot";

/** 160 random bits cannot be guessed, so they need no stretching. */
const CODE_BYTES = 20;

/** Crockford's base32, which forgives reading O for 0 and I or L for 1. */
export function newRecoveryCode(): string {
  return base32crockford.encode(randomBytes(CODE_BYTES)).replace(/.{4}(?!$)/g, "$&-");
}

/** Takes the code in any case and with any separators, alone or as a line of the saved file. */
export function parseRecoveryCode(text: string): SlotSecret {
  const code = [text, ...text.split(/[\r\n]/)]
    .map((part) => part.normalize("NFKC").replace(/[^a-z0-9]/gi, ""))
    .find((part) => /^[0-9a-tv-z]{32}$/i.test(part));
  if (!code) {
    throw new SealbinError(
      "invalid_request",
      "A recovery code has 32 letters and digits, in groups of four. Check for a typo.",
    );
  }
  return { kind: "recovery", bytes: base32crockford.decode(code) as Bytes };
}
