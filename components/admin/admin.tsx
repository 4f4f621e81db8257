"use client";

import { useFormatter, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { ErrorAlert } from "@/components/shared/error-alert";
import { PageHeader } from "@/components/shared/page-header";
import { Loading } from "@/components/shared/panel";
import { Row, Section } from "@/components/shared/section";
import { useFormatBytes } from "@/components/shared/use-format-bytes";
import { useLoaded } from "@/components/shared/use-loaded";
import { getOverview, sweepNow } from "@/lib/client/admin";
import type { Connection } from "@/lib/client/transport";
import type { Overview } from "@/lib/protocol/admin";
import { Abuse } from "./abuse";
import { AuditLog } from "./audit-log";
import { ActionButton } from "./action-button";
import { Chart } from "./chart";
import { Invitations } from "./invitations";
import { Suspensions } from "./suspensions";

export interface AdminSectionProps {
  connection: Connection;
  overview: Overview;
  reload: () => Promise<void>;
}

export function Admin(): ReactNode {
  const t = useTranslations("admin");
  const { connection } = useSession().session;
  const { value: overview, error, reload } = useLoaded(() => getOverview(connection), 30_000);
  if (!overview) return error ? <ErrorAlert error={error} /> : <Loading>{t("loading")}</Loading>;
  const props = { connection, overview, reload };
  return (
    <div className="space-y-4">
      <PageHeader
        title={t("title")}
        lead={t("lead", {
          secrets: overview.totals.liveSecrets,
          accounts: overview.totals.accounts,
        })}
      />
      <ErrorAlert error={error} />
      <Use {...props} />
      <Abuse {...props} />
      <Suspensions {...props} />
      <Invitations {...props} />
      <AuditLog entries={overview.audit} />
    </div>
  );
}

function Use({ connection, overview: { days, totals }, reload }: AdminSectionProps): ReactNode {
  const t = useTranslations("admin.use");
  const format = useFormatter();
  const formatBytes = useFormatBytes();
  const [swept, setSwept] = useState<string>();
  const series = (key: "created" | "opened" | "storedBytes"): { day: string; value: number }[] =>
    days.map((day) => ({ day: day.day, value: day[key] }));
  const number = (value: number): string => format.number(value);
  const sum = (key: "created" | "opened"): string =>
    number(days.reduce((total, day) => total + day[key], 0));

  async function sweep(): Promise<void> {
    const { erased = 0, receipts = 0 } = await sweepNow(connection);
    setSwept(t("sweeper.swept", { erased, receipts }));
    await reload();
  }

  return (
    <Section title={t("title", { count: days.length })}>
      <div className="grid gap-6 sm:grid-cols-3">
        <Chart
          title={t("created")}
          summary={sum("created")}
          days={series("created")}
          format={number}
        />
        <Chart title={t("views")} summary={sum("opened")} days={series("opened")} format={number} />
        <Chart
          title={t("stored", { limit: formatBytes(totals.maxStoredBytes) })}
          summary={formatBytes(totals.storedBytes)}
          days={series("storedBytes")}
          format={formatBytes}
        />
      </div>
      <Row
        name={t("sweeper.name")}
        detail={<span role="status">{swept ?? t("sweeper.hint")}</span>}
      >
        <ActionButton onClick={sweep}>{t("sweeper.run")}</ActionButton>
      </Row>
    </Section>
  );
}
