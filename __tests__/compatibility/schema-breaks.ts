// How a change to a JSON Schema would break a program that sends it, or one that reads it.
import { isDeepStrictEqual as isEqual } from "node:util";

const FLOORS = ["minimum", "exclusiveMinimum", "minLength", "minItems", "minProperties"];
const CEILINGS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems", "maxProperties"];
/** There is no telling whether one of these has widened, so it may only stay or go. */
const OPAQUE = [
  "format",
  "contentEncoding",
  "multipleOf",
  "uniqueItems",
  "propertyNames",
  "allOf",
  "not",
  "$ref",
];
const REPEAT = /\{(\d+),(\d+)\}/g;

const valuesOf = (schema) => schema.enum ?? ("const" in schema ? [schema.const] : undefined);
const lacking = (wanted = [], had = []) => wanted.filter((item) => !had.includes(item));

/** A union's members, each with one type. */
function formsOf({ anyOf, oneOf, ...schema }) {
  const members = anyOf ?? oneOf;
  if (members) return members.flatMap((member) => formsOf({ ...schema, ...member }));
  return [schema.type].flat().map((type) => ({ ...schema, type }));
}

const covers = (wide, narrow) =>
  !wide.type || wide.type === narrow.type || (wide.type === "number" && narrow.type === "integer");

/** Length limits are often in a pattern, as {1,100}. Those alone may change, outwards. */
function isAsLoose(old = "", now) {
  const [before, after] = [old, now].map((pattern) => [...pattern.matchAll(REPEAT)]);
  return (
    old.replace(REPEAT, "{}") === now.replace(REPEAT, "{}") &&
    after.every(([, min, max], index) => +min <= +before[index][1] && +max >= +before[index][2])
  );
}

function narrowings(old, now) {
  const narrowed = [
    ...FLOORS.filter((key) => now[key] > (old[key] ?? -Infinity)),
    ...CEILINGS.filter((key) => now[key] < (old[key] ?? Infinity)),
    ...OPAQUE.filter((key) => key in now && !isEqual(old[key], now[key])),
    now.pattern && !isAsLoose(old.pattern, now.pattern) && "pattern",
    valuesOf(now) && !valuesOf(old) && "enum",
    now.additionalProperties === false &&
      old.additionalProperties !== false &&
      "additionalProperties",
  ];
  // A default list grows with its choices, as the webhook events do.
  const losesDefault =
    "default" in old && lacking([old.default].flat(), [now.default].flat()).length > 0;
  return [
    ...narrowed.filter(Boolean).map((key) => `${key} is narrower`),
    ...lacking(now.required, old.required).map((name) => `${name} is newly required`),
    ...(losesDefault ? ["the default has changed"] : []),
  ];
}

function formBreaks(old, now, at, isInput) {
  const own = [
    ...lacking(valuesOf(old), valuesOf(now) ?? valuesOf(old)).map((value) => `${value} is gone`),
    ...(isInput
      ? narrowings(old, now)
      : lacking(old.required, now.required).map((name) => `${name} may be missing`)),
  ];
  return [
    ...own.map((problem) => `${at}: ${problem}`),
    ...Object.entries(old.properties ?? {}).flatMap(([name, schema]) =>
      schemaBreaks(schema, now.properties?.[name], `${at}.${name}`, isInput),
    ),
    ...["items", "additionalProperties"]
      .filter((key) => typeof old[key] === "object")
      .flatMap((key) => schemaBreaks(old[key], now[key] ?? {}, `${at}[]`, isInput)),
  ];
}

export function schemaBreaks(old, now, at, isInput) {
  if (!now) return [`${at} is gone`];
  // All that was accepted still must be, and all that is answered must have been known.
  const [forms, candidates] = (isInput ? [old, now] : [now, old]).map(formsOf);
  return forms.flatMap((form) => {
    const [fewest] = candidates
      .filter((candidate) => covers(candidate, form))
      .map((match) =>
        isInput ? formBreaks(form, match, at, true) : formBreaks(match, form, at, false),
      )
      .sort((a, b) => a.length - b.length);
    return fewest ?? `${at}: type ${form.type} is ${isInput ? "refused" : "new"}`;
  });
}
