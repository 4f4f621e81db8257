import type { ReactNode } from "react";
import { useAccount } from "@/components/account/require-account";
import { useSession } from "@/components/account/session-provider";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Time } from "@/components/shared/time";
import { useAction } from "@/components/shared/use-action";
import { Row, Section } from "@/components/shared/section";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/checkbox";
import { STAY_UNLOCKED } from "@/components/vault/unlock";
import { revokeDevice } from "@/lib/client/account/settings";

export function Devices(): ReactNode {
  const { session, keys, staysUnlocked = false } = useSession();
  const { account, reload } = useAccount();
  const { error, run } = useAction();
  return (
    <Section title="Signed-in devices">
      {account.devices.map(({ id, name, current, createdAt, lastSeenAt }) => (
        <Row
          key={id}
          name={name}
          detail={
            <>
              Since <Time value={createdAt} />, last seen <Time value={lastSeenAt} />
            </>
          }
        >
          {current ? (
            <Badge>This device</Badge>
          ) : (
            <Button
              variant="destructive"
              onClick={() => run(() => revokeDevice(session.connection, id).then(reload))}
            >
              Revoke
            </Button>
          )}
        </Row>
      ))}
      {keys && (
        <Checkbox
          {...STAY_UNLOCKED}
          checked={staysUnlocked}
          onCheckedChange={(stay) => run(() => session.stayUnlocked(stay))}
        />
      )}
      <ErrorAlert error={error} />
    </Section>
  );
}
