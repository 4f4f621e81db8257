"use client";

import type { ReactNode } from "react";
import { ProofDialog } from "@/components/account/proof-dialog";
import { useAccount } from "@/components/account/require-account";
import { useSession } from "@/components/account/session-provider";
import { PageHeader } from "@/components/shared/page-header";
import { Row, Section } from "@/components/shared/section";
import { deleteAccount } from "@/lib/client/account/settings";
import { ApiKeys } from "./api-keys";
import { Backup } from "./backup";
import { Devices } from "./devices";
import { Passkeys } from "./passkeys";
import { PasswordAndRecovery } from "./password-and-recovery";
import { Webhooks } from "./webhooks";

export function Settings(): ReactNode {
  const { session } = useSession();
  const { account } = useAccount();
  return (
    <div className="space-y-4">
      <PageHeader
        title="Settings"
        lead={
          <>
            Signed in as{" "}
            <bdi className="font-medium wrap-anywhere text-foreground">{account.username}</bdi>
          </>
        }
      />
      <Passkeys />
      <PasswordAndRecovery />
      <Devices />
      <ApiKeys />
      <Webhooks />
      <Backup />
      <Section title="Account">
        <Row
          name="Delete this account"
          detail="Deletes your vault and passkeys, and revokes every link that the account owns."
        >
          <ProofDialog
            destructive
            label="Delete account"
            description="Your vault and passkeys are deleted, and every link that this account owns stops working. This cannot be undone."
            submitLabel="Delete for good"
            onProof={(proof) =>
              deleteAccount(session.connection, proof).then(() => session.forget())
            }
          />
        </Row>
      </Section>
    </div>
  );
}
