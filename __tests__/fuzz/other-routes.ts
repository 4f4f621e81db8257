// A valid request for each route outside the operations table. `status` is given where it is no 2xx.
import { LANGUAGE_COOKIE } from "@/components/language/languages";
import { draft, random } from "../support/api";
import { cookieOf } from "./fixtures";

export const OPERATOR_TOKEN = random();

const AS_OPERATOR = { Authorization: `Bearer ${OPERATOR_TOKEN}` };
const AS_READER = { "Accept-Language": "de-CH, fa;q=0.8", Cookie: `${LANGUAGE_COOKIE}=none` };

const fixed = (method, path, { status, ...request } = {}) => ({
  name: `${method} ${path}`,
  status,
  prepare: () => ({ method, path, ...request }),
});

const auth = (action, fieldsFor, status) => ({
  name: `POST /api/auth/${action}`,
  status,
  async prepare(make) {
    const [{ browser }, fields] = await fieldsFor(make);
    const { csrfToken } = (await browser.send("GET", "/../auth/csrf")).body;
    return {
      method: "POST",
      path: `/api/auth/${action}`,
      headers: { Cookie: cookieOf(browser) },
      body: { csrfToken, ...fields },
    };
  },
});
const noFields = async (make) => [await make.stranger()];

export const otherRoutes = [
  fixed("GET", "/api/auth/{action}", { params: { action: "csrf" }, query: { error: "none" } }),
  auth("callback/password", async (make) => {
    const user = await make.stranger();
    return [user, { username: user.username, proof: user.password.proof }];
  }),
  auth("callback/passkey", async (make) => {
    const { owner, assertFor } = await make.withPasskey();
    return [owner, { assertion: await assertFor("sign-in") }];
  }),
  auth("signout", noFields),
  // This server has no sign-in provider.
  auth("signin/oidc", noFields, 404),
  fixed("GET", "/api/auth/callback/oidc", { query: { code: "code", state: "state" }, status: 404 }),

  ...["health", "health/live", "health/ready", "logo"].map((path) => fixed("GET", `/api/${path}`)),
  fixed("GET", "/api/cron/sweep", { headers: AS_OPERATOR }),
  fixed("GET", "/api/metrics", { headers: AS_OPERATOR }),
  fixed("OPTIONS", "/api/v1/secrets", { headers: { "Access-Control-Request-Method": "POST" } }),
  fixed("POST", "/api/{unknown}", { params: { unknown: "nothing" }, body: {}, status: 404 }),
  fixed("GET", "/no{unknown}", { params: { unknown: "thing" }, status: 404 }),
  fixed("POST", "/share-target/receive", { body: Buffer.from("text"), status: 303 }),
  fixed("GET", "/app.webmanifest", { headers: AS_READER }),
  ...["s", "r", "q", "h"].map((page) =>
    fixed("GET", `/${page}/{id}`, {
      params: { id: draft().id },
      query: { from: "mail" },
      headers: AS_READER,
    }),
  ),
];
