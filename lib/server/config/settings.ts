import type { z } from "zod";
import { checkDestination } from "../webhooks/destination";
import { settingsTable } from "./table";

export type Settings = z.output<typeof settingsTable>;

/** Stops a start. The message is all that the operator needs to see. */
export class StartError extends Error {}

/** An empty value counts as unset. Messages never repeat a value, since some hold passwords. */
export function parseSettings(environment: Record<string, string | undefined>): Settings {
  const given = Object.keys(settingsTable.shape).map((name) => [
    name,
    environment[name]?.trim() || undefined,
  ]);
  const result = settingsTable
    .superRefine((settings, context) =>
      checkTogether(settings, Boolean(environment.VERCEL), context),
    )
    .safeParse(Object.fromEntries(given));
  if (result.success) return result.data;
  const lines = result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`);
  throw new StartError(lines.join("\n"));
}

function checkTogether(settings: Settings, onVercel: boolean, context: z.RefinementCtx): void {
  const refuse = (name: keyof Settings, message: string): void =>
    context.addIssue({ code: "custom", path: [name], message });
  const need = (when: string, ...names: (keyof Settings)[]): void => {
    for (const name of names)
      if (settings[name] === undefined) refuse(name, `must be set when ${when}`);
  };
  if (settings.SEALBIN_STORE === "s3") {
    need(
      "SEALBIN_STORE is s3",
      "SEALBIN_S3_URL",
      "SEALBIN_S3_ACCESS_KEY_ID",
      "SEALBIN_S3_SECRET_ACCESS_KEY",
    );
  }
  if (settings.SEALBIN_OIDC_ISSUER)
    need(
      "SEALBIN_OIDC_ISSUER is",
      "SEALBIN_URL",
      "SEALBIN_OIDC_CLIENT_ID",
      "SEALBIN_OIDC_CLIENT_SECRET",
    );
  if (settings.SEALBIN_SIGN_UP === "oidc") need("SEALBIN_SIGN_UP is oidc", "SEALBIN_OIDC_ISSUER");
  if (settings.SEALBIN_WEBHOOK_URL) {
    need("SEALBIN_WEBHOOK_URL is", "SEALBIN_WEBHOOK_SECRET");
    try {
      checkDestination(settings.SEALBIN_WEBHOOK_URL, settings.SEALBIN_WEBHOOK_NETWORKS ?? []);
    } catch (error) {
      refuse(
        "SEALBIN_WEBHOOK_URL",
        `cannot be used. ${(error as Error).message} See SEALBIN_WEBHOOK_NETWORKS`,
      );
    }
  }
  if (
    !onVercel &&
    (settings.SEALBIN_COUNTRY_HEADER ??
      settings.SEALBIN_ASN_HEADER ??
      settings.SEALBIN_PROXY_SECRET)
  ) {
    need("a proxy's header or secret is", "SEALBIN_TRUSTED_PROXIES");
  }
  if (onVercel) need("deploying to Vercel", "DATABASE_URL", "SEALBIN_SECRET", "CRON_SECRET");
  if (onVercel && (settings.SEALBIN_COUNTRY_HEADER ?? settings.SEALBIN_ASN_HEADER))
    need("a proxy's header is, on Vercel", "SEALBIN_PROXY_SECRET");
  if (onVercel && settings.SEALBIN_STORE === "disk")
    refuse("SEALBIN_STORE", "must not be disk on Vercel, which keeps none");
}
