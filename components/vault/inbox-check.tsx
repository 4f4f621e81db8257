import { useTranslations } from "next-intl";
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
  const t = useTranslations("account.inboxCheck");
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
      <p className="mb-3">{t("warning")}</p>
      <ProofDialog
        label={t("restore")}
        description={t("description")}
        submitLabel={t("submit")}
        onProof={(proof) => restoreInboxKey(connection, proof, publicKey)}
      />
    </Alert>
  );
}
