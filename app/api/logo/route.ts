import { SealbinError } from "@/lib/protocol/errors";
import { config } from "@/lib/server/config";
import { route } from "@/lib/server/http/route";

export const GET = route({ name: "logo" }, () => {
  const logo = config().SEALBIN_LOGO;
  if (!logo) throw new SealbinError("not_found", "This instance has no logo of its own.");
  return Promise.resolve(new Response(logo.bytes, { headers: { "Content-Type": logo.type } }));
});
