import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { ConfirmButton } from "@/components/shared/confirm-button";
import { Button } from "@/components/ui/button";
import { revokeMany } from "@/lib/client/account/entries";
import { FIRST_PAGE, type VaultRow } from "@/lib/client/account/vault-mirror";
import { isLive } from "@/lib/protocol/secret-state";
import { LinkRow } from "./link-row";

interface LinkListProps {
  rows: VaultRow[];
  isComplete: boolean;
  onManage: (id: string) => void;
  onChanged: () => Promise<void>;
}

export function LinkList({ rows, isComplete, onManage, onChanged }: LinkListProps): ReactNode {
  const revoke = useTranslations("receipt.revoke");
  const t = useTranslations("dashboard.list");
  const { connection } = useSession().session;
  const [shown, setShown] = useState(FIRST_PAGE);
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());

  const revocable = rows.filter(({ state }) => isLive(state)).map(({ id }) => id);
  // A row that the search hides is not selected, so nothing out of sight gets revoked by it.
  const selected = revocable.filter((id) => ticked.has(id));

  function tick(id: string, isTicked: boolean): void {
    setTicked(new Set(isTicked ? [...ticked, id] : [...ticked].filter((other) => other !== id)));
  }

  return (
    <>
      <div className="flex min-h-10 flex-wrap items-center gap-3">
        <input
          type="checkbox"
          aria-label={t("selectAll")}
          className="size-4 accent-primary"
          disabled={revocable.length === 0}
          checked={selected.length > 0 && selected.length === revocable.length}
          onChange={({ target }) => setTicked(new Set(target.checked ? revocable : []))}
        />
        <p role="status" className="grow text-sm text-muted-foreground">
          {t(isComplete ? "total" : "totalSoFar", {
            count: rows.length,
            selected: selected.length,
          })}
        </p>
        {selected.length > 0 && (
          <ConfirmButton
            label={revoke("label")}
            question={t("revokeQuestion", { count: selected.length })}
            confirmLabel={revoke("confirm")}
            onConfirm={() => revokeMany(connection, selected).finally(() => void onChanged())}
          />
        )}
      </div>
      <ul className="divide-y border-t *:last:pb-0">
        {rows.slice(0, shown).map((row) => (
          <LinkRow
            key={row.id}
            row={row}
            selected={ticked.has(row.id)}
            onSelect={(isTicked) => tick(row.id, isTicked)}
            onManage={() => onManage(row.id)}
          />
        ))}
      </ul>
      {rows.length === 0 && isComplete && (
        <p className="py-6 text-center text-sm text-muted-foreground">{t("noMatch")}</p>
      )}
      {rows.length > shown && (
        <Button variant="outline" className="w-full" onClick={() => setShown(shown + FIRST_PAGE)}>
          {t("showMore")}
        </Button>
      )}
    </>
  );
}
