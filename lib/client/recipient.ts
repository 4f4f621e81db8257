import type { SecretLink } from "@/lib/crypto/link";
import type { ReportReason } from "@/lib/protocol/admin";
import { linkProofOf } from "./open";
import { call, type Connection } from "./transport";

export async function destroySecret(connection: Connection, link: SecretLink): Promise<void> {
  await call(connection, {
    method: "POST",
    path: `/v1/secrets/${link.id}/destroy`,
    body: { linkProof: await linkProofOf(link) },
  });
}

/** The operator gets the id and the reason, and nothing that opens the secret. */
export async function reportSecret(
  connection: Connection,
  link: SecretLink,
  reason: ReportReason,
): Promise<void> {
  await call(connection, {
    method: "POST",
    path: `/v1/secrets/${link.id}/report`,
    body: { linkProof: await linkProofOf(link), reason },
  });
}
