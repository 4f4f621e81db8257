"use client";

import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useState,
  useSyncExternalStore,
} from "react";
import { usePolling } from "@/components/shared/use-polling";
import { getAccount } from "@/lib/client/account/confirm";
import type { Identity } from "@/lib/protocol/accounts";
import { BrowserSession, type SessionState } from "./browser-session";

type SessionContextValue = SessionState & { session: BrowserSession };

const STILL_SIGNED_IN_MS = 30_000;
const SessionContext = createContext<SessionContextValue | undefined>(undefined);

interface SessionProviderProps {
  /** Who was signed in when the page was served. */
  account: Identity | undefined;
  children: ReactNode;
}

export function SessionProvider({ account, children }: SessionProviderProps): ReactNode {
  const [session] = useState(() => new BrowserSession(account));
  const state = useSyncExternalStore(session.subscribe, session.getState, session.getState);

  useEffect(() => {
    const running = new AbortController();
    session.start(running.signal);
    return () => running.abort();
  }, [session]);
  // A device that is signed out from elsewhere drops its keys, whichever page it is on.
  const ask = (): Promise<unknown> => getAccount(session.connection).catch(() => undefined);
  usePolling(ask, Boolean(state.keys), STILL_SIGNED_IN_MS);

  return <SessionContext value={{ ...state, session }}>{children}</SessionContext>;
}

export function useSession(): SessionContextValue {
  const value = use(SessionContext);
  if (!value) throw new Error("useSession needs a SessionProvider.");
  return value;
}
