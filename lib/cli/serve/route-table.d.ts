/** Generated from the app/api folder by scripts/bundle.ts. */
declare module "sealbin:routes" {
  import type { RouteHandler } from "@/lib/server/http/route";

  export type RouteModule = Partial<Record<string, RouteHandler<Record<string, string>>>>;
  /** Paths as Next writes them, such as "/api/v1/secrets/[id]"; fixed ones come first. */
  export const routes: [path: string, module: RouteModule][];
}
