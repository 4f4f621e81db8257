import type { z } from "zod";

export type Access =
  /** Anyone; the body may hold a proof. */
  | "public"
  /** An API key, as a bearer token. */
  | "apiKey"
  /** The secret's manage token, in a header. */
  | "manage"
  /** A reader's live claim, in a header. */
  | "claim"
  /** A signed-in browser. */
  | "session"
  /** A signed-in browser that has just proved its password or a passkey again. */
  | "confirmed"
  /** A browser signed in to an admin's account. */
  | "admin";

/** One call of the API. The server's checks and the API reference are both made from this. */
export interface Operation {
  /** The method, and the path below `/api/v1`. */
  call: `${"GET" | "POST" | "PUT" | "PATCH" | "DELETE"} /${string}`;
  summary: string;
  access: Access;
  /** "read" unless given. */
  rateLimit?: "create" | "chunk" | "watch" | "signUp" | "signIn";
  query?: z.ZodObject;
  body?: z.ZodType;
  maxBodyBytes?: number;
  /** It answers 201 when it makes something new. */
  creates?: true;
  /** The side that carries raw bytes in place of JSON. */
  bytes?: "request" | "reply";
  /** Without one, the answer is 204. */
  reply?: z.ZodType;
}

export type Operations = Record<string, Operation>;
