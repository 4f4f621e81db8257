import { openApiDocument } from "@/lib/protocol/openapi";
import { basePath } from "@/lib/server/config";
import { endpoint } from "@/lib/server/http/endpoint";

let document: Record<string, unknown> | undefined;

export const GET = endpoint("getOpenApi", () =>
  Promise.resolve((document ??= openApiDocument(basePath()))),
);
