import { version } from "@/package.json";
import type { InstanceConfig } from "@/lib/protocol/instance";
import * as limits from "@/lib/protocol/limits";
import { config } from "./config";

/** What clients and pages may know of the settings. */
export function describeInstance(): InstanceConfig {
  const {
    SEALBIN_MAX_ANONYMOUS_SIZE: maxAnonymousBytes,
    SEALBIN_MAX_ACCOUNT_SIZE: maxAccountBytes,
  } = config();
  return {
    version,
    formats: [1],
    limits: {
      minExpirySeconds: limits.MIN_EXPIRY_SECONDS,
      maxExpirySeconds: limits.MAX_EXPIRY_SECONDS,
      maxViews: limits.MAX_VIEWS,
      maxFiles: limits.MAX_FILES,
      maxEnvelopeBytes: limits.MAX_ENVELOPE_BYTES,
      chunkBytes: limits.CHUNK_BYTES,
      maxAnonymousBytes,
      maxAccountBytes,
    },
    features: {
      files: maxAnonymousBytes + maxAccountBytes > 0,
      accounts: true,
      apiKeys: true,
      webhooks: true,
    },
  };
}
