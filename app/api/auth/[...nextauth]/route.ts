import { handleAuth } from "@/lib/server/accounts/next-auth";
import { route } from "@/lib/server/http/route";

const auth = route<{ nextauth: string[] }>({ name: "auth", rateLimit: "read" }, (request, params) =>
  handleAuth(request, params.nextauth),
);

export { auth as GET, auth as POST };
