"use client";

import { redirect } from "next/navigation";
import { useTranslations } from "next-intl";
import { createContext, type ReactNode, use } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { Loading } from "@/components/shared/panel";
import { useLoaded } from "@/components/shared/use-loaded";
import { getAccount } from "@/lib/client/account/confirm";
import type { Account } from "@/lib/protocol/accounts";
import { useSession } from "./session-provider";

interface AccountContextValue {
  account: Account;
  /** Call it after a change. It never throws. */
  reload: () => Promise<void>;
}

const AccountContext = createContext<AccountContextValue | undefined>(undefined);

export function RequireAccount({ children }: { children: ReactNode }): ReactNode {
  const { account } = useSession();
  if (!account) redirect("/sign-in");
  return <LoadAccount key={account.id}>{children}</LoadAccount>;
}

export function useAccount(): AccountContextValue {
  const value = use(AccountContext);
  if (!value) throw new Error("useAccount needs RequireAccount.");
  return value;
}

function LoadAccount({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("account");
  const { session, isRestoring } = useSession();
  const { value: account, error, reload } = useLoaded(() => getAccount(session.connection));

  if (account && !isRestoring)
    return <AccountContext value={{ account, reload }}>{children}</AccountContext>;
  return error ? <ErrorAlert error={error} /> : <Loading>{t("loading")}</Loading>;
}
