import { endpoint } from "@/lib/server/http/endpoint";
import { replaceContent } from "@/lib/server/secrets/change";

export const PUT = endpoint("replaceContent", ({ id, manageToken, body, request }) =>
  replaceContent(id, manageToken, body, request.headers),
);
