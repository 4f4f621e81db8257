import { findId, parseLink } from "@/lib/crypto/link";
import type { Invitation, Overview, SuspensionRequest } from "@/lib/protocol/admin";
import { SealbinError } from "@/lib/protocol/errors";
import { call, type Connection } from "./transport";

/** The id in an id or in any kind of link. It is worked out here, so that no key is sent. */
export async function idOfAny(text: string): Promise<string> {
  const id =
    /^[a-z2-7]{26}$/i.exec(text.trim())?.[0].toLowerCase() ??
    findId(text) ??
    (await parseLink(text).catch(() => undefined))?.id;
  if (!id) throw new SealbinError("invalid_request", "That is neither a secret's id nor a link.");
  return id;
}

export function getOverview(connection: Connection): Promise<Overview> {
  return call(connection, { method: "GET", path: "/v1/admin" });
}

export async function takeDown(connection: Connection, idOrLink: string): Promise<void> {
  await call(connection, {
    method: "POST",
    path: "/v1/admin/takedowns",
    body: { id: await idOfAny(idOrLink) },
  });
}

export function dismissReports(connection: Connection, id: string): Promise<void> {
  return call(connection, { method: "DELETE", path: `/v1/admin/reports/${id}` });
}

export function setSuspension(connection: Connection, body: SuspensionRequest): Promise<void> {
  return call(connection, { method: "PUT", path: "/v1/admin/suspensions", body });
}

export function invite(connection: Connection, note: string | undefined): Promise<Invitation> {
  return call(connection, { method: "POST", path: "/v1/admin/invitations", body: { note } });
}

export function withdrawInvitation(connection: Connection, id: string): Promise<void> {
  return call(connection, { method: "DELETE", path: `/v1/admin/invitations/${id}` });
}

export function sweepNow(connection: Connection): Promise<Record<string, number>> {
  return call(connection, { method: "POST", path: "/v1/admin/sweep" });
}
