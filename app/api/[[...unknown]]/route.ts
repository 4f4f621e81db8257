import { SealbinError } from "@/lib/protocol/errors";
import { route } from "@/lib/server/http/route";

const unknown = route({ name: "unknown" }, () => {
  throw new SealbinError("not_found", "There is no such route. Check the path against the docs.");
});

export { unknown as DELETE, unknown as GET, unknown as PATCH, unknown as POST, unknown as PUT };
