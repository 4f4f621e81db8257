import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAccount } from "@/components/account/require-account";
import { useSession } from "@/components/account/session-provider";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Time } from "@/components/shared/time";
import { useAction } from "@/components/shared/use-action";
import { Row, Section } from "@/components/shared/section";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { StayUnlocked } from "@/components/vault/unlock";
import { revokeDevice } from "@/lib/client/account/settings";

export function Devices(): ReactNode {
  const t = useTranslations("settings.devices");
  const { session, keys, staysUnlocked = false } = useSession();
  const { account, reload } = useAccount();
  const { error, run } = useAction();
  return (
    <Section title={t("title")}>
      {account.devices.map(({ id, name, current, createdAt, lastSeenAt }) => (
        <Row
          key={id}
          name={<DeviceName name={name} />}
          detail={t.rich("seen", {
            since: () => <Time value={createdAt} />,
            last: () => <Time value={lastSeenAt} />,
          })}
        >
          {current ? (
            <Badge>{t("current")}</Badge>
          ) : (
            <Button
              variant="destructive"
              onClick={() => run(() => revokeDevice(session.connection, id).then(reload))}
            >
              {t("revoke")}
            </Button>
          )}
        </Row>
      ))}
      {keys && (
        <StayUnlocked
          checked={staysUnlocked}
          onCheckedChange={(stay) => run(() => session.stayUnlocked(stay))}
        />
      )}
      <ErrorAlert error={error} />
    </Section>
  );
}

/** The server stores the name in English: "Firefox on Linux", or the browser alone. */
function DeviceName({ name }: { name: string }): ReactNode {
  const t = useTranslations("settings.devices");
  const [, named = name, system] = /^(.+) on (.+)$/.exec(name) ?? [];
  const browser = named === "Unknown browser" ? t("unknownBrowser") : named;
  return system ? t("browserOnSystem", { browser, system }) : browser;
}
