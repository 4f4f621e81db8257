import { endSession } from "@/lib/server/accounts/sessions";
import { endpoint } from "@/lib/server/http/endpoint";

export const DELETE = endpoint("revokeDevice", ({ session, id }) => endSession(session, id));
