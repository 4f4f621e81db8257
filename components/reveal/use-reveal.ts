import { useEffect, useEffectEvent, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { server } from "@/components/shared/connection";
import { PageError } from "@/components/shared/errors";
import { type OpenedSecret, openSecret, peekSecret } from "@/lib/client/open";
import { ENDINGS, hasCode, SealbinError } from "@/lib/protocol/errors";
import type { PeekReply } from "@/lib/protocol/secrets";
import { takeEarlyPeek } from "./early-peek";
import { type FileSupport, loadFileSupport } from "./file-support";
import type { KeyForm } from "./key-form";
import { watchForLeaving } from "./settle";
import { beginVisit, endVisit, saveVisit, showAddress, type Visit } from "./visit";

export type Stage =
  | { name: "loading" | "cleared" }
  | { name: "keyless"; error: SealbinError; KeyForm: typeof KeyForm }
  | { name: "failed"; error: unknown }
  | { name: "sealed"; visit: Visit; facts: PeekReply; fileSupport?: FileSupport }
  | {
      name: "revealed";
      visit: Visit;
      facts: PeekReply;
      secret: OpenedSecret;
      fileSupport?: FileSupport;
    };

export interface RevealFlow {
  stage: Stage;
  /** Looks at the link again. Spends nothing. With a typed key, throws if that key will not do. */
  load: (typedKey?: string) => Promise<void>;
  /** Spends a view. Throws what the reader can still do something about. */
  reveal: (password: string) => Promise<void>;
  /** Forgets the key, once the reader has all of the secret. */
  end: (id: string) => void;
  /** For a secret that the recipient has just destroyed. */
  drop: (id: string) => void;
}

const GONE = [...ENDINGS, "not_found"] as const;

export function useReveal(onEnded?: () => void): RevealFlow {
  const [stage, setStage] = useState<Stage>({ name: "loading" });

  /** True from the click until the secret is safely on screen. Nothing may replace that screen. */
  const isRevealing = useRef(false);
  /** Counts looks and reveals, so that a late look cannot overrule what came after it. */
  const turn = useRef(0);

  async function load(typedKey?: string): Promise<void> {
    const myTurn = ++turn.current;
    const next = await inspect(typedKey);
    if (typedKey && next.name === "keyless") throw next.error;
    if (turn.current === myTurn) setStage(next);
  }

  async function reveal(password: string): Promise<void> {
    if (stage.name !== "sealed") return;
    const { visit, facts, fileSupport } = stage;
    const { link, claim } = visit;
    const retry = Boolean(visit.interrupted);
    const pending = { ...visit, interrupted: facts };
    saveVisit(pending);
    turn.current++;
    isRevealing.current = true;
    const leaving = watchForLeaving();
    try {
      const secret = await openSecret(server, link, { password, claim, retry });
      flushSync(() => setStage({ name: "revealed", visit, facts, secret, fileSupport }));
      // The list of files holds on to the claim, and ends the visit once they are saved.
      if (secret.files.length > 0) return;
      await leaving.settled();
      end(link.id);
      // If this is lost, the claim runs out by itself.
      secret.finish().catch(() => undefined);
    } catch (error) {
      // Not "blocked": an earlier try, whose reply was lost, may have got the view.
      const answered = hasCode(error, "wrong_password", ...GONE);
      const next = answered ? visit : pending;
      saveVisit(next);
      // The server tells an ended secret's state, and not whether the password was right.
      if (retry && facts.kdf && hasCode(error, "burned")) throw new PageError("mistypedOrLate");
      if (!isFinal(error)) {
        setStage({ ...stage, visit: next });
        throw error;
      }
      setStage({ name: "failed", error });
    } finally {
      leaving.stop();
      isRevealing.current = false;
    }
  }

  const onNewAddress = useEffectEvent(() => {
    if (isRevealing.current) return;
    // Following the link again must not replace a secret that cannot be reopened, or a download.
    const stays = stage.name === "revealed" && (stage.secret.viewsLeft === 0 || stage.fileSupport);
    if (stays) showAddress(stage.visit.link.id);
    else void load();
  });
  // At once, before the browser can freeze the page for Back.
  const onHide = useEffectEvent(() => {
    if (stage.name === "revealed") flushSync(() => setStage({ name: "cleared" }));
  });
  useEffect(() => {
    const listeners = new AbortController();
    const { signal } = listeners;
    addEventListener("hashchange", () => onNewAddress(), { signal });
    addEventListener("pagehide", () => onHide(), { signal });
    // Back to files that were left unsaved.
    addEventListener("pageshow", ({ persisted }) => persisted && onNewAddress(), { signal });
    onNewAddress();
    return () => listeners.abort();
  }, []);

  function end(id: string): void {
    endVisit(id);
    onEnded?.();
  }

  function drop(id: string): void {
    end(id);
    setStage({ name: "failed", error: new SealbinError("revoked", "") });
  }

  return { stage, load, reveal, end, drop };
}

async function inspect(typedKey?: string): Promise<Stage> {
  try {
    const visit = await beginVisit(typedKey);
    if (visit === "revealed") return { name: "cleared" };
    const early = takeEarlyPeek(visit.link.id);
    const facts =
      (await early) ??
      (await peekSecret(server, visit.link).catch((error: unknown) => {
        // An interrupted reveal may itself have spent the last view, and still hold it.
        if (visit.interrupted) return visit.interrupted;
        throw error;
      }));
    const fileSupport = facts.bodySize ? await loadFileSupport() : undefined;
    return { name: "sealed", visit, facts, fileSupport };
  } catch (error) {
    const failed = { name: "failed", error } as const;
    if (!hasCode(error, "key_missing", "key_incomplete", "key_mismatch")) return failed;
    // Few links need the form, so it is not in the page's first script.
    return import("./key-form").then(
      ({ KeyForm }) => ({ name: "keyless", error, KeyForm }),
      () => failed,
    );
  }
}

function isFinal(error: unknown): boolean {
  const lastTry = hasCode(error, "wrong_password") && error.facts.attemptsLeft === 0;
  return lastTry || hasCode(error, "damaged", ...GONE);
}
