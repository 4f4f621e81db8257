// Ways to spoil one value. They are plain data, so that a failing case prints in a line.
import fc from "fast-check";

const NESTING = 4000;
const AWKWARD_TEXT = [
  ...["\0", "\ud800", "\udfff", "\u202e", "\uffff", "😀", "İ", "ﷺ", "\u0301", "\r\n"],
  ...` ' " \\ / . , ; = : - 0 A % %00 %ff %ed%a0%80 ../ $1 __proto__ constructor`.split(" "),
  " ",
];
const NUMBERS = `0 -0 -1 0.5 1e-320 32768 2147483648 4294967296 9007199254740991 4503599627370496
  9223372036854775808 1e308 1e999 -1e999`.split(/\s+/);
const TIMES = `0000-01-01T00:00:00Z 0000-01-01T00:00:00+23:59 0001-01-01T00:00:00Z
  1969-12-31T23:59:59Z 9999-12-31T23:59:59Z 9999-12-31T23:59:59.999999999-23:59 2030-02-30T00:00:00Z
  2030-06-30T23:59:60Z 2030-01-01T00:00Z +275760-09-13T00:00:00Z`.split(/\s+/);
const WRONG_TYPES = [
  ...`null true false "" [] {} [null] {"__proto__":{"a":1}} {"toString":1} {"length":1e9}`.split(
    " ",
  ),
  "[".repeat(NESTING) + "]".repeat(NESTING),
  '{"a":'.repeat(NESTING / 2) + 1 + "}".repeat(NESTING / 2),
];

/** Cuts some characters out and puts others in, up to `maxTimes` over. */
export const textEdit = (maxTimes, pieces = []) =>
  fc.record({
    at: fc.nat(10_000),
    cut: fc.constantFrom(0, 0, 1, 4, Infinity),
    insert: fc.constantFrom(...AWKWARD_TEXT, ...pieces),
    times: fc.constantFrom(1, 1, 1, 4, 50, maxTimes),
  });

export function applyEdit(text, { at, cut, insert, times }) {
  const start = at % (text.length + 1);
  return text.slice(0, start) + insert.repeat(times) + text.slice(start + cut);
}

/** Replacements are JSON text, since no value would stringify to 1e999 or nest so deep. */
const oneOfJson = (texts) => fc.record({ json: fc.constantFrom(...texts) });

/** Mostly of the value's own kind, which stands the best chance of passing a schema. */
export function damageFor(value) {
  const [edit, number] = [fc.record({ edit: textEdit(3000) }), oneOfJson(NUMBERS)];
  const time = oneOfJson(TIMES.map((text) => `"${text}"`));
  const any = fc.oneof(oneOfJson(WRONG_TYPES), number, time, fc.constant({ omit: true }));
  const mostly = (arbitrary) => fc.oneof({ arbitrary, weight: 3 }, any);
  if (typeof value === "number") return mostly(number);
  if (typeof value === "string") return mostly(/^\d{4}-\d\d-\d\dT/.test(value) ? time : edit);
  if (Array.isArray(value)) return mostly(fc.record({ copies: fc.constantFrom(2, 100, 500) }));
  return any;
}

/** The path to every value in a JSON document, its root included. */
function fieldsOf(value, path = []) {
  const children = typeof value === "object" && value ? Object.entries(value) : [];
  return [{ path, value }, ...children.flatMap(([key, child]) => fieldsOf(child, [...path, key]))];
}

export const fieldDamages = (document) =>
  fieldsOf(document).map(({ path, value }) =>
    fc.record({ field: fc.constant(path), damage: damageFor(value) }),
  );

export function damagedJson(document, { field, damage }) {
  const MARK = "<damaged>";
  const holder = { root: JSON.parse(JSON.stringify(document)) };
  const path = ["root", ...field];
  const key = path.pop();
  const parent = path.reduce((value, step) => value[step], holder);
  if (damage.edit) parent[key] = applyEdit(parent[key], damage.edit);
  else if (damage.copies) parent[key] = Array(damage.copies).fill(parent[key][0]);
  else parent[key] = damage.omit ? undefined : MARK;
  return (JSON.stringify(holder.root) ?? "").replace(`"${MARK}"`, () => damage.json);
}

/** For a value that travels as bare text. Returns nothing for one that is left out. */
export function damagedText(value, { edit, json }) {
  return edit ? applyEdit(value, edit) : json?.replace(/^"(.*)"$/, "$1");
}
