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
  const base = useLinkBase();

  async function create(note: string): Promise<ReactNode> {
    const { code } = await invite(connection, note.trim() || undefined);
    await reload();
    return (
      <CopyField
        label="Invitation link"
        value={`${base}/sign-up#${code}`}
        hint="It is shown only once."
      />
    );
  }

  return (
    <Section title="Invitations">
      {overview.invitations.map(({ id, note, expiresAt }) => (
        <Row
          key={id}
          name={<bdi>{note ?? "No note"}</bdi>}
          detail={
            <>
              Unused, good until <Time value={expiresAt} />
            </>
          }
        >
          <ActionButton onClick={() => withdrawInvitation(connection, id).then(reload)}>
            Withdraw
          </ActionButton>
        </Row>
      ))}
      <InlineForm
        label="Note"
        hint="Who it is for. Good for one account and 7 days, unless sign-up is closed."
        submitLabel="Invite"
        onSubmit={create}
      />
    </Section>
  );
}
