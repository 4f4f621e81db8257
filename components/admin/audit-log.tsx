import { type Messages, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Row, Section } from "@/components/shared/section";
import { Time } from "@/components/shared/time";
import type { Overview } from "@/lib/protocol/admin";

/** The server logs each action as an English phrase. One that is missing here is shown as it is. */
const ACTIONS: Partial<Record<string, keyof Messages["admin"]["audit"]["actions"]>> = {
  "took down": "tookDown",
  "dismissed reports of": "dismissed",
  suspended: "suspended",
  "suspended, revoking the secrets of": "suspendedAndRevoked",
  reinstated: "reinstated",
  promoted: "promoted",
  demoted: "demoted",
  invited: "invited",
  "invited an admin": "invitedAdmin",
  "withdrew invitation": "withdrew",
  swept: "swept",
  "revoked every secret and session": "revokedEverything",
};

export function AuditLog({ entries }: { entries: Overview["audit"] }): ReactNode {
  const t = useTranslations("admin.audit");
  return (
    <Section title={t("title")}>
      {entries.length === 0 && <p className="text-sm text-muted-foreground">{t("empty")}</p>}
      {entries.map(({ at, actor, action, target }, index) => (
        <Row
          key={index}
          name={t.rich(`actions.${ACTIONS[action] ?? "unknown"}`, {
            action,
            actor: () => <bdi>{actor}</bdi>,
            target: () => <bdi>{target}</bdi>,
          })}
          detail={<Time value={at} />}
        />
      ))}
    </Section>
  );
}
