// Turns a valid request into bytes for the wire, with at most one thing about it changed.
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { applyEdit, damagedJson, damagedText, damageFor, fieldDamages } from "./damage";

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "PROPFIND"];

/** Headers that something reads, though no valid request needs them. None names a host to call. */
const EXTRA_HEADERS = {
  Accept: "text/html",
  "Accept-Encoding": "gzip",
  Authorization: "Bearer unknown",
  "Content-Encoding": "gzip",
  "If-None-Match": '"tag"',
  Range: "bytes=0-1",
  RSC: "1",
  "Sealbin-Work": "1.1",
  "Sec-Fetch-Site": "same-origin",
  Traceparent: `00-${"1".repeat(32)}-${"1".repeat(16)}-01`,
};

/** None changes the inside of a string, so none can give a webhook another host. */
const BODY_DAMAGE = {
  empty: () => Buffer.alloc(0),
  "cut short": (bytes) => bytes.subarray(0, bytes.length >> 1),
  doubled: (bytes) => Buffer.concat([bytes, bytes]),
  "byte order mark": (bytes) => Buffer.concat([Buffer.from("\ufeff"), bytes]),
  "invalid UTF-8": (bytes) => Buffer.concat([bytes, Buffer.of(0xc0, 0xff)]),
  "UTF-16": (bytes) => Buffer.from(bytes.toString(), "utf16le"),
  gzipped: (bytes) => gzipSync(bytes),
  "unclosed nesting": () => Buffer.alloc(1_000_000, "["),
  "padded past every limit": (bytes) => Buffer.concat([bytes, Buffer.alloc(4_000_000, " ")]),
};

const isJson = (body) => body !== undefined && !Buffer.isBuffer(body);

/** `places` counts the request's own values, each of which is as likely to change as the next. */
export function mutationsOf({ params, query, headers, body }, commonHeaders) {
  const damagesOf = (part, values = {}) =>
    Object.entries(values).map(([name, value]) =>
      fc.record({ part: fc.constant(part), name: fc.constant(name), damage: damageFor(value) }),
    );
  const places = [
    ...damagesOf("params", params),
    ...damagesOf("query", query),
    ...damagesOf("headers", headers),
    ...(isJson(body) ? fieldDamages(body) : []),
    ...(body ? [fc.record({ wholeBody: fc.constantFrom(...Object.keys(BODY_DAMAGE)) })] : []),
    fc.oneof(
      fc.record({ method: fc.constantFrom(...METHODS) }),
      ...damagesOf("headers", { ...commonHeaders, ...EXTRA_HEADERS }),
    ),
  ];
  return { places: places.length, mutations: fc.oneof(...places) };
}

export function toWire(valid, commonHeaders, mutation = {}) {
  const parts = {
    params: { ...valid.params },
    query: { ...valid.query },
    headers: { ...commonHeaders, ...valid.headers },
  };
  const { part, name, damage } = mutation;
  if (part) parts[part][name] = damagedText(parts[part][name] ?? EXTRA_HEADERS[name], damage);

  const given = (values) => Object.entries(values).filter(([, value]) => value !== undefined);
  const path = valid.path.replace(/{(\w+)}/g, (_, key) => inAddress(parts.params[key] ?? ""));
  const query = given(parts.query).map(([key, value]) => `${key}=${inAddress(value)}`);
  return {
    method: mutation.method ?? valid.method,
    path: query.length > 0 ? `${path}?${query.join("&")}` : path,
    headers: Object.fromEntries(given(parts.headers).map(([key, value]) => [key, inHeader(value)])),
    body: bodyOf(valid, mutation),
  };
}

function bodyOf({ body }, { field, damage, wholeBody }) {
  if (field?.at(-1) === "url") return Buffer.from(damagedAddress(body, field, damage));
  if (field) return Buffer.from(damagedJson(body, { field, damage }));
  const bytes = isJson(body) ? Buffer.from(JSON.stringify(body)) : body;
  return wholeBody ? BODY_DAMAGE[wholeBody](bytes) : bytes;
}

/** The server will call a webhook's address, so an edit only ever adds to the receiver's path. */
function damagedAddress(body, field, damage) {
  if (!damage.edit) return damagedJson(body, { field, damage });
  const address = field.reduce((value, key) => value[key], body);
  const json = JSON.stringify(address + applyEdit("/path?query", damage.edit));
  return damagedJson(body, { field, damage: { json } });
}

/** A percent sign stays as it is, so that bad escapes reach the server. */
const inAddress = (value) =>
  String(value).replace(/[^!-~]|[+#]/gu, (character) =>
    encodeURIComponent(character.toWellFormed()),
  );

/** Node refuses to send control characters in a header. */
const inHeader = (value) =>
  Buffer.from(value)
    .toString("latin1")
    .replace(/[^ -~\x80-\xff]/g, encodeURIComponent);
