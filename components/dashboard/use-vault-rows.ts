import { useEffect, useRef, useState } from "react";
import { useSession } from "@/components/account/session-provider";
import { useDescribeError } from "@/components/shared/errors";
import { usePolling } from "@/components/shared/use-polling";
import { VaultMirror, type VaultSnapshot } from "@/lib/client/account/vault-mirror";
import type { VaultKeys } from "@/lib/crypto/vault/keys";

export interface VaultRows {
  snapshot: VaultSnapshot | undefined;
  error: string | undefined;
  /** Call it after a change. It never throws. */
  refresh: () => Promise<void>;
}

/** The vault's rows, kept up to date. */
export function useVaultRows(keys: VaultKeys | undefined): VaultRows {
  const describeError = useDescribeError();
  const { connection } = useSession().session;
  const mirror = useRef<VaultMirror>(undefined);
  const [snapshot, setSnapshot] = useState<VaultSnapshot>();
  const [error, setError] = useState<string>();

  useEffect(() => {
    const running = new AbortController();
    mirror.current = new VaultMirror({ ...connection, signal: running.signal }, keys, setSnapshot);
    return () => running.abort();
  }, [connection, keys]);

  async function refresh(): Promise<void> {
    const asked = mirror.current;
    const failure = await asked?.sync().then(() => undefined, describeError);
    if (asked === mirror.current) setError(failure);
  }
  usePolling(refresh);
  return { snapshot, error, refresh };
}
