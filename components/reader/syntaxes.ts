import { LanguageDescription } from "@codemirror/language";
import { languages } from "@codemirror/language-data";

/** By a name, an alias or a file extension. Its grammar is a download of its own. */
export function findSyntax(name: string): LanguageDescription | null {
  return (
    LanguageDescription.matchLanguageName(languages, name, false) ??
    LanguageDescription.matchFilename(languages, `.${name}`)
  );
}

export const SYNTAX_NAMES = languages
  .map(({ name }) => name)
  .sort((a, b) => a.localeCompare(b, "en"));
