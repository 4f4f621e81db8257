import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { CopyField } from "@/components/shared/copy-field";
import { saveFile } from "@/components/shared/save-file";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";

export function RecoveryCode({ code, username }: { code: string; username: string }): ReactNode {
  const file = `Sealbin recovery code for ${username}\nUse it at ${location.origin}${BASE_PATH}/recover\n\n${code}\n`;
  return (
    <>
      <CopyField legible label="Recovery code" value={code}>
        <Button
          variant="outline"
          className="grow"
          onClick={() => saveFile("sealbin-recovery-code.txt", file)}
        >
          <Download />
          Download
        </Button>
      </CopyField>
      <Alert variant="warning">
        It is shown only once. If you lose your password, your passkeys and this code, your vault is
        lost for good: nobody can reset it.
      </Alert>
    </>
  );
}
