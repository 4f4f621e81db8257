import { getChunk, putChunk } from "@/lib/server/files/chunks";
import { endpoint } from "@/lib/server/http/endpoint";

export const PUT = endpoint("putChunk", ({ request, id, index, manageToken }) =>
  putChunk(id, index, manageToken, request),
);

export const GET = endpoint(
  "getChunk",
  async ({ id, index, claim, caller }) =>
    new Response(await getChunk(id, index, claim, caller), {
      headers: { "Content-Type": "application/octet-stream" },
    }),
);
