import { Download } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { CopyButton } from "@/components/shared/copy-button";
import { count } from "@/components/shared/format";
import { PageHeader } from "@/components/shared/page-header";
import { saveFile } from "@/components/shared/save-file";
import { useLeaveWarning } from "@/components/shared/use-leave-warning";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import type { OpenedSecret } from "@/lib/client/open";

export function RevealedSecret({ secret }: { secret: OpenedSecret }): ReactNode {
  const { text = "", subject, viewsLeft } = secret;
  const source = useRef<HTMLPreElement>(null);
  useLeaveWarning(viewsLeft === 0);

  return (
    // A browser's page translation would send the text to another company.
    <div translate="no">
      <PageHeader title="Here is your secret" />
      <Card className="space-y-4">
        {subject && (
          <h2 dir="auto" className="max-h-24 overflow-y-auto font-medium wrap-anywhere">
            {subject}
          </h2>
        )}
        <pre
          ref={source}
          role="region"
          aria-label="Secret"
          tabIndex={0}
          dir="auto"
          className="max-h-[55dvh] min-h-20 overflow-auto rounded-lg border bg-muted p-3 text-sm/6 wrap-anywhere whitespace-pre-wrap [unicode-bidi:plaintext]"
        >
          {text}
        </pre>
        <div className="flex flex-wrap gap-2">
          <CopyButton text={text} name="secret" source={source} className="min-w-28 max-sm:grow" />
          <Button
            variant="outline"
            className="max-sm:grow"
            onClick={() => saveFile("secret.txt", text)}
          >
            <Download />
            Download
          </Button>
        </div>
        {viewsLeft === 0 ? (
          <Alert variant="warning">
            That was the last view. Copy or download it now: once you leave this page, it is gone.
          </Alert>
        ) : (
          <Alert>
            The original link can be opened {viewsLeft ? count(viewsLeft, "more time") : "again"}{" "}
            before it expires.
          </Alert>
        )}
      </Card>
    </div>
  );
}
