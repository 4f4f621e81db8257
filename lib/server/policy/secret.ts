import { SealbinError } from "@/lib/protocol/errors";
import type { CreateRequest, SecretOptions } from "@/lib/protocol/secrets";
import { config } from "../config";
import { knowableRules } from "../http/caller";
import { expiryOutOfRange } from "../secrets/expiry";
import { checkDestination } from "../webhooks/destination";

const UNKNOWABLE = { ips: "address", countries: "country", asns: "network" };

/** Refuses a secret that the policy forbids, or whose rules this server could not keep. */
export function checkSecret(
  options: SecretOptions & Partial<Pick<CreateRequest, "vault" | "maxViews">>,
  isLetter: boolean,
): void {
  const {
    kdf,
    expiresIn = 0,
    allow = {},
    noTrace,
    vault,
    label,
    webhook,
    notBefore,
    maxViews = 1,
  } = options;
  if (expiresIn > config().SEALBIN_MAX_EXPIRY) throw expiryOutOfRange(false);
  if (webhook) checkDestination(webhook.url, config().SEALBIN_WEBHOOK_NETWORKS ?? []);
  // A letter's link is sealed to its reader, which is more than a password would do.
  if (config().SEALBIN_REQUIRE_PASSWORD && !kdf && !isLetter) {
    throw new SealbinError("password_required", "On this server, every secret needs a password.");
  }
  for (const [rule, isKnowable] of Object.entries(knowableRules()) as [
    keyof typeof allow,
    boolean,
  ][]) {
    if (allow[rule] && !isKnowable) {
      throw new SealbinError(
        "invalid_request",
        `"allow.${rule}" cannot be used: this server is not set up to know a reader's ${UNKNOWABLE[rule]}.`,
      );
    }
  }
  // Otherwise one replier could hold up the rest, or borrow a request to make ordinary secrets.
  if (isLetter && (kdf || notBefore || options.allow || webhook || noTrace || maxViews !== 1)) {
    throw new SealbinError(
      "invalid_request",
      "A letter has one view, and no password, rule or webhook.",
    );
  }
  if (noTrace && (vault || label || webhook)) {
    throw new SealbinError(
      "invalid_request",
      "A secret that leaves no trace cannot have a vault entry, a label or a webhook.",
    );
  }
}
