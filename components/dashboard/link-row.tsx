import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { StateBadge } from "@/components/receipt/state-badge";
import { CopyButton } from "@/components/shared/copy-button";
import { Time } from "@/components/shared/time";
import { useLinkBase } from "@/components/site/site-provider";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { cn } from "@/components/ui/utils";
import type { VaultRow } from "@/lib/client/account/vault-mirror";
import { formatLinks } from "@/lib/crypto/link";
import { isLive } from "@/lib/protocol/secret-state";
import { ID_PREFIX } from "./search";

interface LinkRowProps {
  row: VaultRow;
  selected: boolean;
  onSelect: (selected: boolean) => void;
  onManage: () => void;
}

export function useTitleOf({ id, opened, label }: VaultRow): string {
  const t = useTranslations("dashboard.row");
  return opened?.subject || label || t("untitled", { id: id.slice(0, ID_PREFIX) });
}

/** The link, if it still works and the vault has its key. */
export function useLinkOf({ id, state, opened }: VaultRow): string | undefined {
  const base = useLinkBase();
  return opened?.linkKey && isLive(state)
    ? formatLinks(base, { id, linkKey: opened.linkKey }).full
    : undefined;
}

export function LinkRow({ row, selected, onSelect, onManage }: LinkRowProps): ReactNode {
  const t = useTranslations("dashboard.row");
  const { state, viewsLeft, views, opened } = row;
  const title = useTitleOf(row);
  const link = useLinkOf(row);
  const live = isLive(state);
  const lastOpened = row.openedAt.at(-1);
  const expiry = (): ReactNode => <Time value={row.expiresAt} />;
  return (
    <li className="grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-2 py-3 sm:grid-cols-[auto_1fr_auto]">
      <input
        type="checkbox"
        aria-label={t("select", { title })}
        className="mt-1 size-4 self-start accent-primary disabled:invisible"
        disabled={!live}
        checked={live && selected}
        onChange={({ target }) => onSelect(target.checked)}
      />
      <div className="min-w-0">
        <div className="flex items-center gap-2">
          <bdi
            translate="no"
            className={cn("truncate font-medium", !opened?.subject && "text-muted-foreground")}
          >
            {title}
          </bdi>
          <StateBadge state={state} />
          {row.tampered && <Badge variant="destructive">{t("tampered")}</Badge>}
        </div>
        <div className="mt-0.5 text-xs/5 text-muted-foreground">
          {live && (
            <p>
              {viewsLeft === null
                ? t.rich("unlimitedViews", { time: expiry })
                : t.rich("viewsLeft", { count: viewsLeft, time: expiry })}
            </p>
          )}
          {lastOpened && (
            <p>{t.rich("opened", { count: views, time: () => <Time value={lastOpened} /> })}</p>
          )}
          {!live && !lastOpened && (
            <p>{t.rich("neverOpened", { time: () => <Time value={row.createdAt} /> })}</p>
          )}
        </div>
      </div>
      <div className="flex flex-wrap gap-2 max-sm:col-start-2">
        {link && (
          <CopyButton
            variant="outline"
            size="sm"
            text={link}
            name={t("copyName")}
            onRefused={onManage}
          />
        )}
        <Button variant="outline" size="sm" onClick={onManage}>
          {t("manage")}
        </Button>
      </div>
    </li>
  );
}
