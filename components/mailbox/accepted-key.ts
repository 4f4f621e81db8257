// The recipient's private key for a handover, if they chose to come back for it later.
import { PageError } from "@/components/shared/errors";
import { shelf } from "@/components/shared/storage";
import { type Bytes, utf8 } from "@/lib/crypto/bytes";
import { openFile, sealFile } from "@/lib/crypto/password-file";

const sealedSeeds = shelf<string>("localStorage", "handover");

export async function keepSeed(id: string, seed: Bytes, password: string): Promise<void> {
  if (sealedSeeds.set(id, await sealFile("sealbin-key", password, seed))) return;
  throw new PageError("handoverKeyNotStored");
}

export function hasSeed(id: string): boolean {
  return sealedSeeds.get(id) !== undefined;
}

export function loadSeed(id: string, password: string): Promise<Bytes> {
  return openFile("sealbin-key", password, utf8(sealedSeeds.get(id) ?? "")).catch(() => {
    throw new PageError("notYourPassword");
  });
}

export function forgetSeed(id: string): void {
  sealedSeeds.remove(id);
}
