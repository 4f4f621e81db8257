import Negotiator from "negotiator";
import { type Language, LANGUAGES } from "./languages";

/** The reader's own choice, then the first of the browser's languages that we have, then English. */
export function chooseLanguage(chosen: string | undefined, acceptLanguage: string): Language {
  const preferred = new Negotiator({ headers: { "accept-language": acceptLanguage } }).languages();
  const wanted = [chosen, ...preferred.map((tag) => tag.split("-")[0]?.toLowerCase())];
  return wanted.find((tag): tag is Language => Object.hasOwn(LANGUAGES, tag ?? "")) ?? "en";
}
