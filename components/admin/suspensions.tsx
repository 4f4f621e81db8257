import { type ReactNode, useState } from "react";
import { Row, Section } from "@/components/shared/section";
import { Checkbox } from "@/components/ui/checkbox";
import { setSuspension } from "@/lib/client/admin";
import { ActionButton } from "./action-button";
import type { AdminSectionProps } from "./admin";
import { InlineForm } from "./inline-form";

export function Suspensions({ connection, overview, reload }: AdminSectionProps): ReactNode {
  const [revokeSecrets, setRevokeSecrets] = useState(false);
  const change = (username: string, suspended: boolean): Promise<undefined> =>
    setSuspension(connection, { username, suspended, revokeSecrets })
      .then(reload)
      .then(() => undefined);
  return (
    <Section title="Suspended accounts">
      {overview.suspended.map((username) => (
        <Row
          key={username}
          name={<bdi>{username}</bdi>}
          detail="It cannot sign in, and its API keys do not work."
        >
          <ActionButton onClick={() => change(username, false)}>Reinstate</ActionButton>
        </Row>
      ))}
      <InlineForm
        destructive
        label="Username"
        hint="It is signed out everywhere at once."
        submitLabel="Suspend"
        onSubmit={(username) => change(username, true)}
      >
        <Checkbox
          label="Revoke its secrets too"
          checked={revokeSecrets}
          onCheckedChange={setRevokeSecrets}
        />
      </InlineForm>
    </Section>
  );
}
