// Large, so it is only ever loaded on demand.
import { ZxcvbnFactory } from "@zxcvbn-ts/core";
import { adjacencyGraphs, dictionary } from "@zxcvbn-ts/language-common";
import { PageError } from "@/components/shared/errors";

const MIN_CHARACTERS = 10;
const MIN_SCORE = 3;
/** Scoring slows down sharply with length, and more characters only make a password stronger. */
const SCORED_CHARACTERS = 64;
const WORDS = dictionary["diceware-common"].filter((word) => /^[a-z]+$/.test(word));

const zxcvbn = new ZxcvbnFactory({ dictionary, graphs: adjacencyGraphs });

/** From 0, guessed at once, to 4, over ten billion guesses. */
export function score(password: string, related: string[] = []): number {
  return zxcvbn.check(password.slice(0, SCORED_CHARACTERS), ["sealbin", ...related]).score;
}

/** Whoever has the database can guess a vault's password offline, so it has a floor. */
export function requireStrong(password: string, related: string[]): void {
  if ([...password].length < MIN_CHARACTERS || score(password, related) < MIN_SCORE) {
    throw new PageError("weakPassword", { characters: MIN_CHARACTERS });
  }
}

/** Five words that can be read out over the phone: about 64 bits. */
export function generatePassphrase(): string {
  const picks = crypto.getRandomValues(new Uint32Array(5));
  // The remainder's bias is under two parts in a million.
  return Array.from(picks, (pick) => WORDS[pick % WORDS.length]).join("-");
}
