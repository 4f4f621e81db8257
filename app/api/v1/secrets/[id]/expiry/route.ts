import { endpoint } from "@/lib/server/http/endpoint";
import { changeExpiry } from "@/lib/server/secrets/change";

export const PUT = endpoint("changeExpiry", ({ id, manageToken, body }) =>
  changeExpiry(id, manageToken, body),
);
