"use client";

import { ClipboardPaste } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { Composer } from "@/components/compose/composer";
import { BASE_PATH } from "@/components/shared/base-path";
import { Loading } from "@/components/shared/panel";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { type Draft, takeDraft } from "./draft";
import { readFragment } from "./fragment";

interface Arrival {
  draft?: Draft;
  problem?: "noClipboard" | "clipboardRefused" | "notArrived" | "missed" | "lacksFiles";
}

/** Fills the composer, and does no more: any site can link here. */
export function SharePage(): ReactNode {
  const t = useTranslations("compose.share");
  const [arrival, setArrival] = useState<Arrival & { key: string }>();
  useEffect(() => {
    const listener = (): void => {
      const fragment = location.hash.slice(1);
      history.replaceState(null, "", `${BASE_PATH}/share`);
      void arrive(fragment).then(keyed).then(setArrival);
    };
    // Until Next's own effects have run, its router would keep the fragment, and put it back later.
    const timer = setTimeout(listener);
    addEventListener("hashchange", listener);
    return () => {
      clearTimeout(timer);
      removeEventListener("hashchange", listener);
    };
  }, []);

  if (!arrival) return <Loading>{t("fetching")}</Loading>;
  const { draft, problem, key } = arrival;
  const notice =
    problem === "noClipboard" ? (
      <Button
        variant="outline"
        onClick={() =>
          void fromClipboard().then((pasted) =>
            setArrival(keyed(pasted.draft ? pasted : { problem: "clipboardRefused" })),
          )
        }
      >
        <ClipboardPaste />
        {t("fromClipboard")}
      </Button>
    ) : (
      problem && (
        <Alert variant={problem === "missed" ? "destructive" : "warning"}>{t(problem)}</Alert>
      )
    );
  return <Composer key={key} draft={draft} notice={notice} />;
}

/** Each arrival gets a composer of its own. */
function keyed(arrival: Arrival): Arrival & { key: string } {
  return { ...arrival, key: crypto.randomUUID() };
}

async function arrive(fragment: string): Promise<Arrival> {
  if (!fragment) return fromClipboard();
  if (fragment === "missed") return { problem: "missed" };
  const token = /^from=([\da-f-]{36})$/.exec(fragment)?.[1];
  if (!token) return { draft: readFragment(fragment) };
  return takeDraft(token).then(
    (draft) => ({ draft, problem: draft.lacksFiles ? "lacksFiles" : undefined }),
    () => ({ problem: "notArrived" }),
  );
}

/** Safari and Firefox allow it only after a click. */
async function fromClipboard(): Promise<Arrival> {
  const text = await navigator.clipboard?.readText().catch(() => "");
  return text ? { draft: { text } } : { problem: "noClipboard" };
}
