import type { ReactNode } from "react";
import { ConfirmButton } from "@/components/shared/confirm-button";
import { Row, Section } from "@/components/shared/section";
import { Time } from "@/components/shared/time";
import { Alert } from "@/components/ui/alert";
import { dismissReports, takeDown } from "@/lib/client/admin";
import { ActionButton } from "./action-button";
import type { AdminSectionProps } from "./admin";
import { InlineForm } from "./inline-form";

export function Abuse({ connection, overview, reload }: AdminSectionProps): ReactNode {
  const erase = (target: string): Promise<void> => takeDown(connection, target).then(reload);
  return (
    <Section title="Abuse reports">
      {overview.reports.length === 0 && (
        <p className="text-sm text-muted-foreground">There are none.</p>
      )}
      {overview.reports.map(({ secretId, reason, reportedAt, owner, isLive }) => (
        <Row
          key={secretId + reason}
          name={<code>{secretId}</code>}
          detail={
            <>
              {reason}, <Time value={reportedAt} />.{" "}
              {owner ? (
                <>
                  Made by <bdi>{owner}</bdi>.
                </>
              ) : (
                "It has no owner."
              )}{" "}
              {!isLive && "It has ended."}
            </>
          }
        >
          {isLive && (
            <ConfirmButton
              label="Take down"
              question="Erase this secret? This cannot be undone."
              onConfirm={() => erase(secretId)}
            />
          )}
          <ActionButton onClick={() => dismissReports(connection, secretId).then(reload)}>
            Dismiss
          </ActionButton>
        </Row>
      ))}
      <InlineForm
        destructive
        label="Id or link"
        hint="Only the id leaves this browser."
        submitLabel="Erase it"
        onSubmit={(target) => erase(target).then(() => <Alert>It has been erased.</Alert>)}
      />
    </Section>
  );
}
