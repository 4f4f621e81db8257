import type { z } from "zod";
import { SealbinError } from "@/lib/protocol/errors";
import { digest } from "@/lib/protocol/fields";
import { CLAIM_HEADER, MANAGE_HEADER } from "@/lib/protocol/limits";
import { type OperationName, operations } from "@/lib/protocol/operations";
import type { Access, Operation } from "@/lib/protocol/operations/operation";
import { claim } from "@/lib/protocol/secrets";
import { requireConfirmation } from "../accounts/confirm";
import { requireSession, type Session } from "../accounts/sessions";
import { requireAdmin } from "../admin/access";
import { type CallingKey, invalidApiKey } from "../api-keys/authenticate";
import { notFoundError } from "../secrets/status";
import { check, readJson } from "./body";
import { type Caller, identifyCaller } from "./caller";
import type { ApiRequest } from "./request";
import { route, type RouteHandler } from "./route";

interface Credentials {
  public: object;
  apiKey: { apiKey: CallingKey };
  manage: { manageToken: string };
  claim: { claim: string };
  session: { session: Session };
  admin: { actor: string };
  confirmed: { session: Session };
}

type Parsed<Op, Part extends string> =
  Op extends Record<Part, infer Schema> ? z.output<Schema> : void;
type ParamsOf<Call> = Call extends `${string}{${infer Name}}${infer Rest}`
  ? Record<Name, string> & ParamsOf<Rest>
  : object;
type Input<Op extends Operation> = ParamsOf<Op["call"]> &
  Credentials[Op["access"]] & {
    request: ApiRequest;
    caller: Caller;
    apiKey?: CallingKey;
    query: Parsed<Op, "query">;
    body: Parsed<Op, "body">;
  };
type Handler<Op extends Operation> = (input: Input<Op>) => Promise<Parsed<Op, "reply"> | Response>;

const PARAMETER = /^[\w-]{1,1400}$/;

/** The route handler for an operation: it authenticates, parses, and answers with what `handle` returns. */
export function endpoint<Name extends OperationName>(
  name: Name,
  handle: Handler<(typeof operations)[Name]>,
): RouteHandler {
  const operation: Operation = operations[name];
  return route(
    { name, rateLimit: operation.rateLimit ?? "read" },
    async (request, params, apiKey) => {
      if (!Object.values(params).every((value) => PARAMETER.test(String(value))))
        throw notFoundError();
      const credentials = await authenticate(operation.access, request, apiKey);
      // Not a spread: V8 is slow to add to an object that starts as a copy.
      const input = Object.assign({}, params, credentials, {
        apiKey,
        request,
        caller: identifyCaller(request.headers),
        query:
          operation.query &&
          check(operation.query, Object.fromEntries(new URL(request.url).searchParams)),
        body: operation.body && (await readJson(request, operation.body, operation.maxBodyBytes)),
      });
      const reply: unknown = await handle(input as Parameters<typeof handle>[0]);
      if (reply instanceof Response) return reply;
      return operation.reply ? Response.json(reply) : new Response(null, { status: 204 });
    },
  );
}

async function authenticate(
  access: Access,
  request: ApiRequest,
  apiKey?: CallingKey,
): Promise<Credentials[Access]> {
  if (access === "public") return {};
  if (access === "manage") return { manageToken: readHeader(request, MANAGE_HEADER, digest) };
  if (access === "claim") return { claim: readHeader(request, CLAIM_HEADER, claim) };
  if (access === "apiKey") {
    if (apiKey) return { apiKey };
    throw invalidApiKey();
  }
  if (apiKey)
    throw new SealbinError("forbidden", "An API key cannot manage the account. Sign in for that.");
  const session = await requireSession(request);
  if (access === "admin") return { actor: requireAdmin(session, request.headers) };
  if (access === "confirmed") await requireConfirmation(session, request);
  return { session };
}

function readHeader(request: ApiRequest, name: string, schema: z.ZodString): string {
  const { data, error } = schema.safeParse(request.headers.get(name));
  if (!error) return data;
  throw new SealbinError("invalid_request", `The ${name} header ${error.issues[0]?.message}.`);
}
