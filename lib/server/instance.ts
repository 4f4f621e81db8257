import { version } from "@/package.json";
import type { InstanceConfig } from "@/lib/protocol/instance";
import * as limits from "@/lib/protocol/limits";
import { config } from "./config";
import { knowableRules } from "./http/caller";
import { allowancesFor } from "./policy/sender";

/** What clients and pages may know of the settings, as they hold for this caller. */
export function describeInstance(headers: Headers): InstanceConfig {
  const settings = config();
  const { maxSize: maxAnonymousBytes, workBits } = allowancesFor(headers, false);
  const { maxSize: maxAccountBytes } = allowancesFor(headers, true);
  return {
    name: settings.SEALBIN_NAME,
    version,
    formats: [1],
    limits: {
      minExpirySeconds: limits.MIN_EXPIRY_SECONDS,
      maxExpirySeconds: settings.SEALBIN_MAX_EXPIRY,
      maxViews: limits.MAX_VIEWS,
      maxFiles: limits.MAX_FILES,
      maxEnvelopeBytes: limits.MAX_ENVELOPE_BYTES,
      chunkBytes: limits.CHUNK_BYTES,
      maxAnonymousBytes,
      maxAccountBytes,
    },
    features: {
      files: maxAnonymousBytes + maxAccountBytes > 0,
      allow: knowableRules(),
    },
    policy: {
      anonymous: settings.SEALBIN_ANONYMOUS,
      signUp: settings.SEALBIN_SIGN_UP,
      oidcName: settings.SEALBIN_OIDC_ISSUER && settings.SEALBIN_OIDC_NAME,
      passwordRequired: settings.SEALBIN_REQUIRE_PASSWORD,
      workBits,
    },
  };
}
