import { z } from "zod";
import { version } from "@/package.json";
import { API_ERRORS } from "./errors";
import { CLAIM_HEADER, CONFIRMATION_HEADER, MANAGE_HEADER } from "./limits";
import { operationGroups } from "./operations";
import type { Access, Operation } from "./operations/operation";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

export const INTRODUCTION =
  "Clients encrypt, and the server stores what it cannot read. No call takes plaintext: a server that encrypted for you would see the secret, and so would its logs and proxies. Bytes in JSON are base64url without padding. Errors are RFC 9457 problem documents.";

const SECURITY_SCHEMES = {
  apiKey: { type: "http", scheme: "bearer" },
  manageToken: { type: "apiKey", in: "header", name: MANAGE_HEADER },
  claim: { type: "apiKey", in: "header", name: CLAIM_HEADER },
  session: { type: "apiKey", in: "cookie", name: "__Host-sealbin.session" },
  confirmation: { type: "apiKey", in: "header", name: CONFIRMATION_HEADER },
};

const SECURITY: Record<Access, Partial<Record<keyof typeof SECURITY_SCHEMES, []>>[]> = {
  public: [{}, { apiKey: [] }],
  apiKey: [{ apiKey: [] }],
  manage: [{ manageToken: [] }],
  claim: [{ claim: [] }],
  session: [{ session: [] }],
  admin: [{ session: [] }],
  confirmed: [{ session: [], confirmation: [] }],
};

const problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.enum(Object.keys(API_ERRORS)),
  detail: z.string().describe("What happened, and what to do."),
  requestId: z.string(),
  attemptsLeft: z.int().optional(),
  notBefore: z.string().optional(),
  workBits: z.int().optional(),
  retryAfter: z.int().optional(),
});

const BYTES = { "application/octet-stream": {} };

/** Replies are described as inputs too, which leaves them open to the fields of later versions. */
export function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  const json = z.toJSONSchema(schema, { io: "input" });
  delete json.$schema;
  return json;
}

export function openApiDocument(basePath: string): Record<string, unknown> {
  const paths: Record<string, Record<string, object>> = {};
  for (const [tag, group] of Object.entries(operationGroups)) {
    for (const [operationId, operation] of Object.entries<Operation>(group)) {
      const [method = "", path = ""] = operation.call.split(" ");
      (paths[path] ??= {})[method.toLowerCase()] = {
        operationId,
        tags: [tag],
        ...describe(operation),
      };
    }
  }
  const content = { "application/problem+json": { schema: jsonSchemaOf(problem) } };
  return {
    openapi: "3.1.0",
    info: {
      title: "Sealbin",
      version,
      description: INTRODUCTION,
      license: { name: "MIT", identifier: "MIT" },
    },
    servers: [{ url: `${basePath}/api/v1` }],
    paths,
    components: {
      securitySchemes: SECURITY_SCHEMES,
      responses: { Problem: { description: "An error.", content } },
    },
  };
}

function describe({
  call,
  summary,
  access,
  query,
  body,
  bytes,
  reply,
  creates,
}: Operation): object {
  const asJson = (schema: z.ZodType): object => ({
    "application/json": { schema: jsonSchemaOf(schema) },
  });
  const inPath = (call.match(/(?<=\{)\w+/g) ?? []).map((name) => ({
    name,
    in: "path",
    required: true,
    schema: { type: "string" },
  }));
  const inQuery = Object.entries((query && jsonSchemaOf(query).properties) ?? {}).map(
    ([name, schema]) => ({ name, in: "query", schema }),
  );
  const sent = bytes === "request" ? BYTES : body && asJson(body);
  const content = bytes === "reply" ? BYTES : reply && asJson(reply);
  return {
    summary,
    security: SECURITY[access],
    parameters: [...inPath, ...inQuery],
    requestBody: sent && { required: true, content: sent },
    responses: {
      [content ? 200 : 204]: { description: "Done.", content },
      ...(creates && { 201: { description: "Created.", content } }),
      default: { $ref: "#/components/responses/Problem" },
    },
  };
}
