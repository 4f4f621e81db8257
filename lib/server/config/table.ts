import { z } from "zod";
import { MAX_WORK_BITS } from "@/lib/protocol/limits";
import {
  expiry,
  headerName,
  hostName,
  logo,
  networks,
  origins,
  pageText,
  postgresUrl,
  publicUrl,
  size,
  toggle,
  token,
  webUrl,
  wholeNumber,
} from "./values";

const oneOf = <const Value extends string>(...values: Value[]): z.ZodEnum<{ [V in Value]: V }> =>
  z.enum(values, { error: `must be one of ${values.join(", ")}` });

const server = {
  PORT: wholeNumber(1, 65_535).prefault("3000").describe("The port to listen on."),
  HOST: hostName
    .prefault("127.0.0.1")
    .describe("The address to listen on. `0.0.0.0` or `::` accepts other machines."),
  SEALBIN_URL: publicUrl
    .optional()
    .describe(
      "The public address. Unset, links use the sender's address bar. A sub-path must be set at build time too.",
    ),
  SEALBIN_DATA_DIR: z
    .string()
    .prefault("data")
    .describe(
      "The folder for the embedded database, the disk store and the generated server secret.",
    ),
  DATABASE_URL: postgresUrl
    .optional()
    .describe(
      "Your own PostgreSQL, version 15 or later, or a pooler in front of it. Unset, an embedded one runs.",
    ),
  DIRECT_URL: postgresUrl
    .optional()
    .describe("The same database without its pooler, for migrations."),
  SEALBIN_SECRET: token(32)
    .optional()
    .describe(
      "The server's own secret. Unset, one is made in the data folder. Replicas must share it.",
    ),
  CRON_SECRET: token(16).optional().describe("Opens `/api/cron/sweep` to this bearer token."),
};

const callers = {
  SEALBIN_TRUSTED_PROXIES: networks
    .optional()
    .describe("Addresses or CIDR ranges of proxies whose headers are believed."),
  SEALBIN_PROXY_SECRET: token(16)
    .optional()
    .describe("If set, a proxy is believed only when it sends this as `Sealbin-Proxy-Secret`."),
  SEALBIN_COUNTRY_HEADER: headerName
    .optional()
    .describe("The header in which the proxy gives the caller's country, such as `CF-IPCountry`."),
  SEALBIN_ASN_HEADER: headerName
    .optional()
    .describe("The header in which it gives the caller's network number."),
  SEALBIN_TRUSTED_NETWORKS: networks
    .optional()
    .describe("Callers from these get the trusted size and quota, and no proof of work."),
  SEALBIN_CORS_ORIGINS: origins
    .optional()
    .describe("Other origins whose pages may call the API, without cookies."),
};

const policy = {
  SEALBIN_ANONYMOUS: toggle
    .prefault("on")
    .describe("`off` makes creating take an account. Reading never does."),
  SEALBIN_SIGN_UP: oneOf("open", "invite", "oidc", "closed")
    .prefault("open")
    .describe("`open`, `invite`, `oidc` (only through the provider, or invited) or `closed`."),
  SEALBIN_MAX_EXPIRY: expiry
    .prefault("365d")
    .describe("How far ahead an expiry may be set, and later moved."),
  SEALBIN_REQUIRE_PASSWORD: toggle
    .prefault("off")
    .describe("`on` refuses a secret that declares no password."),
  SEALBIN_PROOF_OF_WORK: wholeNumber(0, MAX_WORK_BITS)
    .prefault("0")
    .describe("The zero bits asked of anonymous senders. Each one doubles their work."),
  SEALBIN_RATE_LIMIT: toggle
    .prefault("on")
    .describe("`off` lifts all rate limits, and leaves the quotas."),
};

const sizes = {
  SEALBIN_MAX_ANONYMOUS_SIZE: size
    .prefault("512MiB")
    .describe("The most that one secret's files may hold, without an account."),
  SEALBIN_MAX_ACCOUNT_SIZE: size.prefault("10GiB").describe("The same, with an account."),
  SEALBIN_MAX_TRUSTED_SIZE: size.prefault("10GiB").describe("The same, from a trusted network."),
  SEALBIN_ANONYMOUS_QUOTA: size
    .optional()
    .describe(
      "The most that one address may send in a day, without an account. Unset, there is no limit.",
    ),
  SEALBIN_ACCOUNT_QUOTA: size.optional().describe("The same, for one account."),
  SEALBIN_TRUSTED_QUOTA: size.optional().describe("The same, from a trusted network."),
  SEALBIN_MAX_TOTAL_SIZE: size
    .prefault("100GiB")
    .describe("The most that all stored files may hold together."),
};

const store = {
  SEALBIN_STORE: oneOf("disk", "postgres", "s3")
    .optional()
    .describe(
      "Where new files go: `disk`, `postgres` or `s3`. Unset, `disk` with the embedded database, else `postgres`.",
    ),
  SEALBIN_S3_URL: webUrl
    .optional()
    .describe("The bucket, as `https://bucket.s3.example.com` or `https://s3.example.com/bucket`."),
  SEALBIN_S3_REGION: z.string().prefault("us-east-1").describe("The bucket's region."),
  SEALBIN_S3_ACCESS_KEY_ID: z
    .string()
    .optional()
    .describe("A key that may put, get, list and delete objects."),
  SEALBIN_S3_SECRET_ACCESS_KEY: z.string().optional().describe("That key's secret."),
};

const people = {
  SEALBIN_FIRST_ADMIN_CODE: token(16)
    .optional()
    .describe("An invitation that makes an admin, for as long as there is none."),
  SEALBIN_ADMIN_NETWORKS: networks.optional().describe("If set, admins work only from these."),
  SEALBIN_OIDC_ISSUER: webUrl.optional().describe("An OpenID Connect provider to sign in through."),
  SEALBIN_OIDC_CLIENT_ID: z.string().optional().describe("The client that you registered there."),
  SEALBIN_OIDC_CLIENT_SECRET: z.string().optional().describe("Its secret."),
  SEALBIN_OIDC_NAME: z
    .string()
    .prefault("single sign-on")
    .describe("What the button calls the provider."),
};

const branding = {
  SEALBIN_NAME: z
    .string()
    .max(40, { error: "must be at most 40 characters" })
    .prefault("Sealbin")
    .describe("The name in the header and in titles."),
  SEALBIN_LOGO: logo
    .optional()
    .describe("An image file, or a `data:` address. Vercel can read no file."),
  SEALBIN_IMPRINT: pageText
    .optional()
    .describe("The plain text of `/imprint`, or a file that holds it."),
  SEALBIN_PRIVACY: pageText.optional().describe("The same for `/privacy`."),
};

const observing = {
  SEALBIN_LOG_LEVEL: oneOf("debug", "info", "warn", "error")
    .prefault("info")
    .describe("The least severe line that is logged: `debug`, `info`, `warn` or `error`."),
  SEALBIN_METRICS_TOKEN: token(16)
    .optional()
    .describe("Opens `/api/metrics` to this bearer token."),
  OTEL_EXPORTER_OTLP_ENDPOINT: webUrl
    .optional()
    .describe("An OpenTelemetry collector, which gets a span for each API request over HTTP."),
  SEALBIN_WEBHOOK_URL: z
    .url({ protocol: /^https?$/, error: "must be an https:// address" })
    .optional()
    .describe("A webhook for every secret's events, and for abuse reports."),
  SEALBIN_WEBHOOK_SECRET: z
    .string()
    .regex(/^whsec_(?=.{32})([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/, {
      error: "must be whsec_ and then the output of `openssl rand -base64 32`",
    })
    .optional()
    .describe("Signs its deliveries."),
  SEALBIN_WEBHOOK_NETWORKS: networks
    .optional()
    .describe(
      "Private addresses or CIDR ranges that any user's webhooks may reach, over plain HTTP too.",
    ),
};

/** The chapters of docs/settings.md. */
export const settingGroups = {
  Server: server,
  "Who is calling": callers,
  Policy: policy,
  "Sizes and quotas": sizes,
  "File store": store,
  "Admins and single sign-on": people,
  Branding: branding,
  Observing: observing,
};

/** Every setting: its name, its check, its default and its line in the docs. */
export const settingsTable = z.object({
  ...server,
  ...callers,
  ...policy,
  ...sizes,
  ...store,
  ...people,
  ...branding,
  ...observing,
});
