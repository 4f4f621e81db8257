import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CopyField } from "@/components/shared/copy-field";
import { saveFile } from "@/components/shared/save-file";
import { useLinkBase } from "@/components/site/site-provider";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";

export function RecoveryCode({ code, username }: { code: string; username: string }): ReactNode {
  const t = useTranslations("account");
  const common = useTranslations("common");
  const url = `${useLinkBase()}/recover`;
  const file = `${t("recoveryCode.file", { username, url })}\n\n${code}\n`;
  return (
    <>
      <CopyField legible label={t("fields.recoveryCode")} value={code}>
        <Button
          variant="outline"
          className="grow"
          onClick={() => saveFile("sealbin-recovery-code.txt", file)}
        >
          <Download />
          {common("download")}
        </Button>
      </CopyField>
      <Alert variant="warning">{t("recoveryCode.warning")}</Alert>
    </>
  );
}
