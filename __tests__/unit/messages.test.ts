import { readdirSync, readFileSync } from "node:fs";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { LANGUAGES } from "@/components/language/languages";
import { chooseLanguage } from "@/components/language/negotiate";

const flatten = (tree, prefix = "") =>
  Object.entries(tree).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
const catalogue = (language) =>
  new Map(flatten(JSON.parse(readFileSync(`messages/${language}.json`, "utf8"))));

const descendants = (elements) =>
  elements.flatMap((element) => [
    element,
    ...descendants(
      element.children ?? Object.values(element.options ?? {}).flatMap(({ value }) => value),
    ),
  ]);

/** What the code has to supply: arguments, tags and the cases of each select. */
function slots(message) {
  const names = descendants(parse(message)).flatMap(({ type, value, options }) => {
    if (type === TYPE.literal || type === TYPE.pound) return [];
    if (type === TYPE.select) return Object.keys(options).map((option) => `${value}=${option}`);
    return type === TYPE.tag ? `<${value}>` : value;
  });
  return [...new Set(names)].sort().join(" ");
}

const english = catalogue("en");

test("there is a catalogue for each language, and no other", () => {
  expect(readdirSync("messages").sort()).toEqual(
    Object.keys(LANGUAGES)
      .map((language) => `${language}.json`)
      .sort(),
  );
});

describe.each(Object.keys(LANGUAGES).filter((language) => language !== "en"))("%s", (language) => {
  const messages = catalogue(language);
  const where = (isWrong) =>
    [...messages]
      .filter(([key, message]) => isWrong(message, english.get(key) ?? ""))
      .map(([key]) => key);

  test("has every message, and none to spare", () => {
    expect([...english.keys()].filter((key) => !messages.get(key))).toEqual([]);
    expect([...messages.keys()].filter((key) => !english.has(key))).toEqual([]);
  });

  test("keeps the arguments and tags of each", () => {
    expect(where((message, source) => slots(message) !== slots(source))).toEqual([]);
  });

  test("leaves no sentence in English", () => {
    expect(
      where((message, source) => message === source && /^[^{]*([a-z]+ ){3}/i.test(source)),
    ).toEqual([]);
  });

  test("has the plural forms that its everyday numbers take", () => {
    const rules = new Intl.PluralRules(language);
    const lacksForm = ({ type, options }) =>
      type === TYPE.plural &&
      [2, 3, 11, 100].some((number) => !options[`=${number}`] && !options[rules.select(number)]);
    expect(where((message) => descendants(parse(message)).some(lacksForm))).toEqual([]);
  });
});

test.each([
  [undefined, "de-AT,de;q=0.9,en;q=0.8", "de"],
  [undefined, "nl,en;q=0.5,FR-ca;q=0.7", "fr"],
  [undefined, "zh-Hant-TW", "zh"],
  [undefined, "ar;q=0,es;q=0.1", "es"],
  [undefined, "nl, *", "en"],
  [undefined, ";;,=", "en"],
  ["fa", "ja", "fa"],
  ["../en", "ja", "ja"],
  ["constructor", "", "en"],
])("the choice %s with the preference %s gives %s", (chosen, preference, language) => {
  expect(chooseLanguage(chosen, preference)).toBe(language);
});
