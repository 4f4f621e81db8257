import { useTranslations } from "next-intl";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Loading } from "@/components/shared/panel";
import { Alert } from "@/components/ui/alert";
import { Card } from "@/components/ui/card";
import { Input, privateField } from "@/components/ui/input";
import { NativeSelect } from "@/components/ui/native-select";
import type { VaultKeys } from "@/lib/crypto/vault/keys";
import { STATES } from "@/lib/protocol/secret-state";
import { Adopt } from "./adopt";
import { LinkDialog } from "./link-dialog";
import { LinkList } from "./link-list";
import { search, type StateFilter } from "./search";
import { useVaultRows } from "./use-vault-rows";

export function Links({ keys }: { keys: VaultKeys | undefined }): ReactNode {
  const t = useTranslations("dashboard.links");
  const states = useTranslations("receipt.states");
  const { snapshot, error, refresh } = useVaultRows(keys);
  const [query, setQuery] = useState("");
  const [filter, setFilter] = useState<StateFilter>("all");
  const [managedId, setManagedId] = useState<string>();
  const settledQuery = useDeferredValue(query);
  const matches = useMemo(
    () => search(snapshot?.rows ?? [], settledQuery, filter),
    [snapshot, settledQuery, filter],
  );

  if (!snapshot) return error ? <ErrorAlert error={error} /> : <Loading>{t("loading")}</Loading>;
  const { rows, isComplete } = snapshot;
  const tampered = rows.filter((row) => row.tampered).length;
  const managed = rows.find(({ id }) => id === managedId);
  return (
    <>
      <ErrorAlert error={error} />
      {tampered > 0 && <Alert variant="destructive">{t("tampered", { count: tampered })}</Alert>}
      {keys && <Adopt keys={keys} onAdopted={refresh} />}
      {rows.length === 0 ? (
        <Card className="text-center">
          <h2 className="mt-6 font-semibold">{t("empty.title")}</h2>
          <p className="mt-1 mb-6 text-sm text-muted-foreground">{t("empty.lead")}</p>
        </Card>
      ) : (
        <Card className="space-y-3">
          <div role="search" className="grid gap-2 min-[26rem]:grid-cols-[1fr_auto]">
            <Input
              {...privateField}
              type="search"
              aria-label={t("search.label")}
              placeholder={keys ? t("search.bySubject") : t("search.byLink")}
              value={query}
              onChange={({ target }) => setQuery(target.value)}
            />
            <NativeSelect
              aria-label={t("filter.label")}
              value={filter}
              onChange={({ target }) => setFilter(target.value as StateFilter)}
            >
              <option value="all">{t("filter.all")}</option>
              <option value="active">{t("filter.active")}</option>
              {STATES.map((state) => (
                <option key={state} value={state}>
                  {states(`${state}.label`)}
                </option>
              ))}
            </NativeSelect>
          </div>
          <LinkList
            rows={matches}
            isComplete={isComplete}
            onManage={setManagedId}
            onChanged={refresh}
          />
        </Card>
      )}
      {managed && (
        <LinkDialog
          row={managed}
          keys={keys}
          onChanged={refresh}
          onClose={() => setManagedId(undefined)}
        />
      )}
    </>
  );
}
