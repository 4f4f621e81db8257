"use client";

import { Link2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ActionForm } from "@/components/shared/action-form";
import { BASE_PATH } from "@/components/shared/base-path";
import { PageError } from "@/components/shared/errors";
import { Panel } from "@/components/shared/panel";
import { TextField } from "@/components/shared/text-field";
import { useSite } from "@/components/site/site-provider";
import { Alert } from "@/components/ui/alert";
import { privateField } from "@/components/ui/input";
import { findBase } from "@/lib/crypto/link";
import { hasCode } from "@/lib/protocol/errors";
import { repairLink } from "./pasted-link";

/** For the installed app, which has no address bar. */
export function OpenPage(): ReactNode {
  const t = useTranslations();
  const { publicUrl } = useSite();
  const [pasted, setPasted] = useState("");
  const [elsewhere, setElsewhere] = useState<URL>();

  async function open(): Promise<void> {
    setElsewhere(undefined);
    const here = location.origin + BASE_PATH;
    const named = findBase(pasted) ?? here;
    const base = named === publicUrl ? here : named;
    const link = await repairLink(pasted, base).catch((error: unknown) => {
      throw hasCode(error, "key_missing") ? new PageError("notALink") : error;
    });
    // Another site's page would run that site's code, so going there is the reader's decision.
    if (base !== here) return setElsewhere(new URL(link));
    setPasted("");
    location.assign(link);
  }

  return (
    <Panel icon={Link2} title={t("compose.open.title")} lead={t("compose.open.lead")}>
      <ActionForm submitLabel={t("common.continue")} onSubmit={open}>
        <TextField
          {...privateField}
          label={t("common.link")}
          dir="ltr"
          required
          className="font-mono"
          value={pasted}
          onValueChange={setPasted}
        />
        {elsewhere && (
          <Alert variant="warning">
            {t.rich("compose.open.elsewhere", {
              host: elsewhere.host,
              link: (text) => (
                <a href={elsewhere.href} rel="noreferrer" className="link">
                  {text}
                </a>
              ),
            })}
          </Alert>
        )}
      </ActionForm>
    </Panel>
  );
}
