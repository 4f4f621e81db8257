import { z } from "zod";
import { base32Id, digest, plainName, timestamp, wholeNumber } from "./fields";
import { DAY, HOUR, REPORT_REASONS } from "./limits";

// No free text, since people would paste the link or the secret into it.
export const reportRequest = z.object({
  linkProof: digest,
  reason: z.enum(REPORT_REASONS, { error: `must be one of ${REPORT_REASONS.join(", ")}` }),
});

export const takeDownRequest = z.object({ id: base32Id });
export const suspensionRequest = z.object({
  username: plainName(200),
  suspended: z.boolean(),
  revokeSecrets: z.boolean().default(false),
});
export const invitationRequest = z.object({
  note: plainName(100).optional(),
  expiresIn: wholeNumber(HOUR, 365 * DAY, "seconds").default(7 * DAY),
});
export const invitationReply = z.object({ id: z.string(), code: z.string(), expiresAt: timestamp });
export const sweepReply = z.record(z.string(), z.int());

export const overview = z.object({
  totals: z.object({
    liveSecrets: z.int(),
    accounts: z.int(),
    storedBytes: z.int(),
    maxStoredBytes: z.int(),
  }),
  days: z.array(
    z.object({ day: z.string(), created: z.int(), opened: z.int(), storedBytes: z.int() }),
  ),
  reports: z.array(
    z.object({
      secretId: z.string(),
      reason: z.string(),
      reportedAt: timestamp,
      owner: z.string().nullable(),
      isLive: z.boolean(),
    }),
  ),
  invitations: z.array(
    z.object({ id: z.string(), note: z.string().nullable(), expiresAt: timestamp }),
  ),
  suspended: z.array(z.string()),
  audit: z.array(
    z.object({
      at: timestamp,
      actor: z.string(),
      action: z.string(),
      target: z.string().nullable(),
    }),
  ),
});

export type ReportReason = z.output<typeof reportRequest>["reason"];
export type SuspensionRequest = z.output<typeof suspensionRequest>;
export type InvitationRequest = z.output<typeof invitationRequest>;
export type Invitation = z.output<typeof invitationReply>;
export type Overview = z.output<typeof overview>;
