"use client";

import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { ErrorAlert } from "@/components/shared/error-alert";
import { count } from "@/components/shared/format";
import { PageHeader } from "@/components/shared/page-header";
import { Loading } from "@/components/shared/panel";
import { Row, Section } from "@/components/shared/section";
import { Time } from "@/components/shared/time";
import { useAction } from "@/components/shared/use-action";
import { useLoaded } from "@/components/shared/use-loaded";
import { Button } from "@/components/ui/button";
import { getOverview, sweepNow } from "@/lib/client/admin";
import type { Connection } from "@/lib/client/transport";
import type { Overview } from "@/lib/protocol/admin";
import { formatBytes } from "@/lib/protocol/body-size";
import { Abuse } from "./abuse";
import { Chart } from "./chart";
import { Invitations } from "./invitations";
import { Suspensions } from "./suspensions";

export interface AdminSectionProps {
  connection: Connection;
  overview: Overview;
  reload: () => Promise<void>;
}

export function Admin(): ReactNode {
  const { connection } = useSession().session;
  const { value: overview, error, reload } = useLoaded(() => getOverview(connection), 30_000);
  if (!overview) return error ? <ErrorAlert error={error} /> : <Loading>Loading…</Loading>;
  const props = { connection, overview, reload };
  return (
    <div className="space-y-4">
      <PageHeader
        title="Admin"
        lead={`${count(overview.totals.liveSecrets, "live secret")} and ${count(overview.totals.accounts, "account")}. You can erase secrets, and cannot read them.`}
      />
      <ErrorAlert error={error} />
      <Use {...props} />
      <Abuse {...props} />
      <Suspensions {...props} />
      <Invitations {...props} />
      <Section title="Audit log">
        {overview.audit.length === 0 && (
          <p className="text-sm text-muted-foreground">No admin has done anything yet.</p>
        )}
        {overview.audit.map(({ at, actor, action, target }, index) => (
          <Row
            key={index}
            name={
              <>
                <bdi>{actor}</bdi> {action} <bdi>{target}</bdi>
              </>
            }
            detail={<Time value={at} />}
          />
        ))}
      </Section>
    </div>
  );
}

function Use({ connection, overview: { days, totals }, reload }: AdminSectionProps): ReactNode {
  const [swept, setSwept] = useState<string>();
  const { busy, error, run } = useAction();
  const series = (key: "created" | "opened" | "storedBytes"): { day: string; value: number }[] =>
    days.map((day) => ({ day: day.day, value: day[key] }));
  const number = (value: number): string => value.toLocaleString("en");
  const sum = (key: "created" | "opened"): string =>
    number(days.reduce((total, day) => total + day[key], 0));

  async function sweep(): Promise<void> {
    const { erased = 0, receipts = 0 } = await sweepNow(connection);
    setSwept(`Swept: ${count(erased, "secret")} erased, ${count(receipts, "receipt")} deleted.`);
    await reload();
  }

  return (
    <Section title={`The last ${days.length} days`}>
      <div className="grid gap-6 sm:grid-cols-3">
        <Chart
          title="Secrets created"
          summary={sum("created")}
          days={series("created")}
          format={number}
        />
        <Chart title="Views" summary={sum("opened")} days={series("opened")} format={number} />
        <Chart
          title={`Files stored, of ${formatBytes(totals.maxStoredBytes)}`}
          summary={formatBytes(totals.storedBytes)}
          days={series("storedBytes")}
          format={formatBytes}
        />
      </div>
      <Row
        name="Sweeper"
        detail={
          <span role="status">
            {swept ?? "It erases what has ended by itself. You can also run it now."}
          </span>
        }
      >
        <Button variant="outline" busy={busy} onClick={() => run(sweep)}>
          Sweep now
        </Button>
      </Row>
      <ErrorAlert error={error} />
    </Section>
  );
}
