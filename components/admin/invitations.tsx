import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CopyField } from "@/components/shared/copy-field";
import { Row, Section } from "@/components/shared/section";
import { Time } from "@/components/shared/time";
import { useLinkBase } from "@/components/site/site-provider";
import { invite, withdrawInvitation } from "@/lib/client/admin";
import { ActionButton } from "./action-button";
import type { AdminSectionProps } from "./admin";
import { InlineForm } from "./inline-form";

export function Invitations({ connection, overview, reload }: AdminSectionProps): ReactNode {
  const t = useTranslations("admin.invitations");
  const base = useLinkBase();

  async function create(note: string): Promise<ReactNode> {
    const { code } = await invite(connection, note.trim() || undefined);
    await reload();
    return (
      <CopyField label={t("link.label")} value={`${base}/sign-up#${code}`} hint={t("link.hint")} />
    );
  }

  return (
    <Section title={t("title")}>
      {overview.invitations.map(({ id, note, expiresAt }) => (
        <Row
          key={id}
          name={<bdi>{note ?? t("noNote")}</bdi>}
          detail={t.rich("unused", { time: () => <Time value={expiresAt} /> })}
        >
          <ActionButton onClick={() => withdrawInvitation(connection, id).then(reload)}>
            {t("withdraw")}
          </ActionButton>
        </Row>
      ))}
      <InlineForm label={t("label")} hint={t("hint")} submitLabel={t("submit")} onSubmit={create} />
    </Section>
  );
}
