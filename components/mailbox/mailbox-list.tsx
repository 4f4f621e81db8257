import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Row, Section } from "@/components/shared/section";
import { useLoaded } from "@/components/shared/use-loaded";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { getMailbox, listMailboxes } from "@/lib/client/mailbox/owner";
import type { Connection } from "@/lib/client/transport";
import { fromBase64url } from "@/lib/crypto/bytes";
import { openEntry } from "@/lib/crypto/vault/entry";
import type { VaultKeys } from "@/lib/crypto/vault/keys";
import { hasCode } from "@/lib/protocol/errors";
import type { ListedMailbox } from "@/lib/protocol/mailboxes";
import { forgetMailbox, keptMailboxes, type KnownMailbox } from "./kept";
import { OwnMailboxView } from "./own-mailbox-view";

interface Item extends Pick<ListedMailbox, "id" | "kind" | "state" | "waiting"> {
  /** Missing while the vault is locked, and if its entry fails verification. */
  box?: KnownMailbox;
}

/** The vault's requests and handovers, and this browser's. Nothing if there are none. */
export function MailboxList(): ReactNode {
  const { account, keys } = useSession();
  // Locking starts it afresh, which drops everything that was decrypted.
  return <List key={`${account?.id} ${Boolean(keys)}`} />;
}

function List(): ReactNode {
  const t = useTranslations("mailbox.list");
  const { account, keys, session } = useSession();
  const [loadVault] = useState(() => vaultLoader(session.connection, keys));
  const {
    value: items,
    error,
    reload,
  } = useLoaded(
    async () => [...(account ? await loadVault() : []), ...(await loadLocal(session.connection))],
    10_000,
  );
  const [shown, setShown] = useState<KnownMailbox>();
  const close = (): void => {
    setShown(undefined);
    void reload();
  };

  if (!items?.length) return <ErrorAlert error={error} />;
  return (
    <Section title={t("title")}>
      {items.map(({ id, kind, state, waiting, box }) => (
        <Row
          key={id}
          name={
            <span translate="no" className="line-clamp-2">
              <bdi>{box?.subject || t(`${kind}.name`)}</bdi>
            </span>
          }
          detail={
            <>
              {t(`${kind}.summary`, { state })}
              {!box && ` ${t(keys ? "tampered" : "locked")}`}
            </>
          }
        >
          {kind === "request" && waiting > 0 && (
            <span className="self-center">
              <Badge>{t("unread", { count: waiting })}</Badge>
            </span>
          )}
          {box && (
            <Button variant="outline" onClick={() => setShown(box)}>
              {t("view")}
            </Button>
          )}
          {box && shown?.id === id && (
            <Dialog title={t(`${kind}.name`)} onClose={close}>
              <OwnMailboxView box={shown} onGone={close} />
            </Dialog>
          )}
        </Row>
      ))}
      <ErrorAlert error={error} />
    </Section>
  );
}

/** Opens each entry once, since one from the inbox takes milliseconds. */
function vaultLoader(connection: Connection, keys: VaultKeys | undefined): () => Promise<Item[]> {
  const opened = new Map<string, KnownMailbox | undefined>();
  return async () => {
    const listed = await listMailboxes(connection);
    for (const { id, kind, entry } of listed.filter(({ id }) => !opened.has(id))) {
      const {
        linkKey,
        seed,
        subject = "",
      } = (keys && (await openEntry(keys, id, fromBase64url(entry)).catch(() => undefined))) ?? {};
      opened.set(id, linkKey && seed && { id, kind, linkKey, seed, subject, isLocal: false });
    }
    return listed.map((item) => ({ ...item, box: opened.get(item.id) }));
  };
}

async function loadLocal(connection: Connection): Promise<Item[]> {
  const items = keptMailboxes().map(async (box): Promise<Item[]> => {
    try {
      const { state, letters } = await getMailbox(connection, box);
      return [
        {
          id: box.id,
          kind: box.kind,
          state,
          waiting: letters.filter((letter) => letter.state === "waiting").length,
          box,
        },
      ];
    } catch (error) {
      if (!hasCode(error, "not_found")) throw error;
      forgetMailbox(box.id);
      return [];
    }
  });
  return (await Promise.all(items)).flat();
}
