import Link from "next/link";
import { type ReactNode, useState } from "react";
import { ProofForm } from "@/components/account/proof-form";
import { useSession } from "@/components/account/session-provider";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/checkbox";
import { type Confirmation, withVaultKey } from "@/lib/client/account/confirm";
import { IDLE_MINUTES } from "./idle-timer";

export const STAY_UNLOCKED = {
  label: "Stay unlocked on this device",
  hint: `Anyone who uses this browser can then get your links. Otherwise the vault locks after ${IDLE_MINUTES} idle minutes, or when its last tab closes or reloads.`,
};

export function Unlock(): ReactNode {
  const { session } = useSession();
  const [stay, setStay] = useState(false);

  async function unlock(proof: Confirmation): Promise<void> {
    await session.unlock(withVaultKey(proof).vault, stay);
  }

  return (
    <Card className="grid gap-x-8 gap-y-4 sm:grid-cols-2">
      <div className="space-y-3">
        <h2 className="font-semibold">Your vault is locked</h2>
        <p className="text-sm text-muted-foreground">
          Unlock it to see subjects and links. Until then you can still see states and revoke.{" "}
          <Link href="/recover" prefetch={false} className="link">
            Forgot the password?
          </Link>
        </p>
        <Checkbox {...STAY_UNLOCKED} checked={stay} onCheckedChange={setStay} />
      </div>
      <ProofForm needsKey submitLabel="Unlock" onProof={unlock} />
    </Card>
  );
}
