import {
  ArrowRight,
  KeyRound,
  Laptop,
  LockKeyhole,
  type LucideIcon,
  Server,
  Smartphone,
} from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

/** Made of text and boxes, so that it is translated, mirrored, stacked on a phone and read aloud. */
export function Diagram(): ReactNode {
  const t = useTranslations("explainer.diagram");
  return (
    <figure>
      <div className="grid grid-cols-[1fr_1.5rem] sm:grid-cols-1">
        <div className="grid gap-2 sm:grid-cols-[1fr_auto_1fr_auto_1fr]">
          <Party icon={Laptop} name={t("sender")} does={t("senderDoes")} hasKey />
          <Passage label={t("locked")} />
          <Party icon={Server} name={t("server")} does={t("serverDoes")} />
          <Passage label={t("locked")} />
          <Party icon={Smartphone} name={t("recipient")} does={t("recipientDoes")} hasKey />
        </div>
        {/* The key's way, from one device around the server to the other. */}
        <div className="relative border-2 border-dashed border-primary max-sm:my-14 max-sm:rounded-e-xl max-sm:border-s-0 sm:mx-[13%] sm:h-8 sm:rounded-b-xl sm:border-t-0">
          <span className="absolute grid size-7 place-items-center rounded-full bg-primary text-primary-foreground max-sm:inset-y-0 max-sm:-end-3.5 max-sm:my-auto sm:inset-x-0 sm:-bottom-3.5 sm:mx-auto">
            <KeyRound />
          </span>
        </div>
      </div>
      <div className="mt-6 space-y-2 text-center text-sm">
        <p className="font-medium">{t("link")}</p>
        <code
          dir="ltr"
          className="inline-block rounded-lg border bg-muted px-3 py-2 text-xs wrap-anywhere"
        >
          https://…/s/k3x7…<strong className="text-primary">#v1m4qz…</strong>
        </code>
        <p className="text-muted-foreground">{t("fragment")}</p>
      </div>
      <figcaption className="sr-only">{t("caption")}</figcaption>
    </figure>
  );
}

interface PartyProps {
  icon: LucideIcon;
  name: string;
  does: string;
  hasKey?: boolean;
}

function Party({ icon: Icon, name, does, hasKey }: PartyProps): ReactNode {
  return (
    <div
      className={`space-y-1 rounded-xl border p-3 text-center ${hasKey ? "border-primary/40 bg-primary/5" : "bg-muted"}`}
    >
      <Icon className={`mx-auto size-6 ${hasKey ? "text-primary" : "text-muted-foreground"}`} />
      <p className="text-sm font-semibold">{name}</p>
      <p className="text-xs text-muted-foreground">{does}</p>
    </div>
  );
}

function Passage({ label }: { label: string }): ReactNode {
  return (
    <p className="flex items-center justify-center gap-1 text-xs text-muted-foreground sm:flex-col">
      <LockKeyhole />
      {label}
      <ArrowRight className="max-sm:rotate-90 sm:rtl:rotate-180" />
    </p>
  );
}
