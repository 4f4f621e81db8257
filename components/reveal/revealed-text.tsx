import { Download } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { CopyButton } from "@/components/shared/copy-button";
import { saveFile } from "@/components/shared/save-file";
import { Button } from "@/components/ui/button";

/** Laying out more would freeze the tab. */
const SHOWN_CHARACTERS = 2 * 1024 * 1024;

export function RevealedText({ text }: { text: string }): ReactNode {
  const source = useRef<HTMLPreElement>(null);
  return (
    <>
      <pre
        ref={source}
        role="region"
        aria-label="Secret"
        tabIndex={0}
        dir="auto"
        className="max-h-[55dvh] min-h-20 overflow-auto rounded-lg border bg-muted p-3 text-sm/6 wrap-anywhere whitespace-pre-wrap [unicode-bidi:plaintext]"
      >
        {text.slice(0, SHOWN_CHARACTERS)}
      </pre>
      {text.length > SHOWN_CHARACTERS && (
        <p className="text-sm text-warning">
          Only the beginning is shown. Copy and Download give all of it.
        </p>
      )}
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
    </>
  );
}
