"use client";

import { useTranslations } from "next-intl";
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
  const t = useTranslations("settings");
  const { session } = useSession();
  const { account } = useAccount();
  return (
    <div className="space-y-4">
      <PageHeader
        title={t("title")}
        lead={t.rich("signedInAs", {
          username: account.username,
          user: (name) => <bdi className="font-medium wrap-anywhere text-foreground">{name}</bdi>,
        })}
      />
      <Passkeys />
      <PasswordAndRecovery />
      <Devices />
      <ApiKeys />
      <Webhooks />
      <Backup />
      <Section title={t("account.title")}>
        <Row name={t("account.deleteName")} detail={t("account.deleteDetail")}>
          <ProofDialog
            destructive
            label={t("account.delete")}
            description={t("account.deleteDescription")}
            submitLabel={t("account.deleteSubmit")}
            onProof={(proof) =>
              deleteAccount(session.connection, proof).then(() => session.forget())
            }
          />
        </Row>
      </Section>
    </div>
  );
}
