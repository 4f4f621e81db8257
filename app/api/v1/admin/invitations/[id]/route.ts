import { withdrawInvitation } from "@/lib/server/admin/actions";
import { endpoint } from "@/lib/server/http/endpoint";

export const DELETE = endpoint("withdrawInvitation", ({ actor, id }) =>
  withdrawInvitation(actor, id),
);
