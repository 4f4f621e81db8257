import { SealbinError } from "@/lib/protocol/errors";
import type { Session } from "../accounts/sessions";
import { config } from "../config";
import { isCallerWithin } from "../http/caller";

/** Returns the name that the audit log knows the caller by. */
export function requireAdmin({ account }: Session, headers: Headers): string {
  if (!account.isAdmin) throw new SealbinError("forbidden", "This is for the instance's admins.");
  const networks = config().SEALBIN_ADMIN_NETWORKS;
  if (networks && !isCallerWithin(headers, networks)) {
    throw new SealbinError(
      "forbidden",
      "Admin access is confined to certain networks, and you are outside them.",
    );
  }
  return account.username;
}
