import { type ReactNode, useEffect, useState } from "react";
import { ProofDialog } from "@/components/account/proof-dialog";
import { useAccount } from "@/components/account/require-account";
import { useSession } from "@/components/account/session-provider";
import { Alert } from "@/components/ui/alert";
import { restoreInboxKey } from "@/lib/client/account/settings";
import { type Bytes, toBase64url } from "@/lib/crypto/bytes";
import { deriveInboxAddress } from "@/lib/crypto/vault/inbox";
import type { VaultKeys } from "@/lib/crypto/vault/keys";

/** Warns if the server's copy of the inbox's public key is not the one that the vault key gives. */
export function InboxCheck({ keys }: { keys: VaultKeys }): ReactNode {
  const { connection } = useSession().session;
  const { account } = useAccount();
  const [publicKey, setPublicKey] = useState<Bytes>();

  useEffect(() => {
    // If this code cannot be loaded, locked browsers still check the key against their pin.
    deriveInboxAddress(keys).then(
      (inbox) => setPublicKey(inbox.publicKey),
      () => undefined,
    );
  }, [keys]);

  if (!publicKey || toBase64url(publicKey) === account.inboxKey) return null;
  return (
    <Alert variant="destructive">
      <p className="mb-3">
        The server holds a public key for your vault that is not yours: its database has been
        changed. Your devices refuse that key, so nothing was sealed to it. Tell whoever runs this
        server.
      </p>
      <ProofDialog
        label="Restore my key"
        description="Puts your own public key back, so that locked devices can save links again."
        submitLabel="Restore"
        onProof={(proof) => restoreInboxKey(connection, proof, publicKey)}
      />
    </Alert>
  );
}
