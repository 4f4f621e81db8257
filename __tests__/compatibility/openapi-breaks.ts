import { isDeepStrictEqual as isEqual } from "node:util";
import { schemaBreaks } from "./schema-breaks";

/** Compares each member of `old` with its namesake, which must exist. */
const eachKept = (old = {}, now = {}, at, compare) =>
  Object.keys(old).flatMap((key) => {
    const place = `${at} ${key}`.trim();
    return now[key] ? compare(old[key], now[key], place) : `${place} is gone`;
  });

const contentBreaks = (old, now, at, isInput) =>
  eachKept(old?.content, now?.content, at, (before, after) =>
    schemaBreaks(before.schema ?? {}, after.schema ?? {}, at, isInput),
  );

const replyBreaks = (old, now, at) =>
  old.$ref === now.$ref ? contentBreaks(old, now, at, false) : `${at} has changed`;

/** The parameters and the presence of a body, as one object's schema. */
function inputsOf({ parameters = [], requestBody }) {
  const inputs = parameters.map((input) => [`${input.in}.${input.name}`, input]);
  if (requestBody) inputs.push(["body", requestBody]);
  return {
    properties: Object.fromEntries(inputs.map(([name, { schema = {} }]) => [name, schema])),
    required: inputs.flatMap(([name, { required }]) => (required ? name : [])),
  };
}

const operationBreaks = (old, now, at) => [
  ...(old.operationId === now.operationId ? [] : [`${at}: operationId has changed`]),
  ...old.security
    .filter((way) => !now.security.some((other) => Object.keys(other).every((key) => key in way)))
    .map((way) => `${at}: access by ${Object.keys(way).join(" and ") || "anyone"} is gone`),
  ...schemaBreaks(inputsOf(old), inputsOf(now), `${at} input`, true),
  ...contentBreaks(old.requestBody, now.requestBody, `${at} body`, true),
  ...eachKept(old.responses, now.responses, at, replyBreaks),
];

/** Every way in which `now` does more than add to `old`, one line each. */
export const openApiBreaks = (old, now) => [
  ...(isEqual(old.servers, now.servers) ? [] : ["servers has changed"]),
  ...eachKept(old.paths, now.paths, "", (before, after, path) =>
    eachKept(before, after, path, operationBreaks),
  ),
  ...eachKept(old.components.responses, now.components.responses, "", replyBreaks),
  ...eachKept(
    old.components.securitySchemes,
    now.components.securitySchemes,
    "",
    (before, after, at) => (isEqual(before, after) ? [] : `${at} has changed`),
  ),
];
