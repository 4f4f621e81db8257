import { basePath } from "@/lib/server/config";

/** Reached only if the installed app has lost its worker. The body is never read, and the user is told. */
export function POST(): Response {
  return new Response(null, {
    status: 303,
    headers: { Location: `${basePath()}/share#missed` },
  });
}
