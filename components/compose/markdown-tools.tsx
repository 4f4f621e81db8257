import { Bold, Code, Heading, Italic, Link2, List, ListTodo, Table } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, type RefObject, useState } from "react";
import { Formatted } from "@/components/reader/formatted";
import { PlainText } from "@/components/reader/plain-text";
import { Button } from "@/components/ui/button";
import { insertTable, prefixLines, surround } from "./markdown-edits";

interface MarkdownToolsProps {
  text: string;
  textarea: RefObject<HTMLTextAreaElement | null>;
}

const TOOLS = [
  { name: "bold", Icon: Bold, edit: surround("**", "**") },
  { name: "italic", Icon: Italic, edit: surround("*", "*") },
  { name: "heading", Icon: Heading, edit: prefixLines("## ") },
  { name: "code", Icon: Code, edit: surround("`", "`") },
  { name: "link", Icon: Link2, edit: surround("[", "](https://)") },
  { name: "list", Icon: List, edit: prefixLines("- ") },
  { name: "task", Icon: ListTodo, edit: prefixLines("- [ ] ") },
  { name: "table", Icon: Table, edit: insertTable },
] as const;

/** The toolbar, and the preview that takes the textarea's place. */
export function MarkdownTools({ text, textarea }: MarkdownToolsProps): ReactNode {
  const t = useTranslations("compose.markdown");
  const [isPreviewing, setPreviewing] = useState(false);
  return (
    <>
      <div role="group" aria-label={t("toolbar")} className="flex flex-wrap items-center">
        {TOOLS.map(({ name, Icon, edit }) => (
          <Button
            key={name}
            variant="ghost"
            size="icon"
            title={t(name)}
            aria-label={t(name)}
            disabled={isPreviewing}
            onClick={() => textarea.current && edit(textarea.current, t("column"))}
          >
            <Icon />
          </Button>
        ))}
        <Button
          variant="ghost"
          size="sm"
          className="ms-auto"
          aria-pressed={isPreviewing}
          onClick={() => setPreviewing(!isPreviewing)}
        >
          {t("preview")}
        </Button>
      </div>
      {isPreviewing && <Preview text={text} />}
    </>
  );
}

/** As the recipient will see it. */
function Preview({ text }: { text: string }): ReactNode {
  const t = useTranslations();
  const [hasFailed, setFailed] = useState(false);
  return (
    <div
      data-preview
      role="region"
      aria-label={t("compose.markdown.preview")}
      tabIndex={0}
      translate="no"
      className="h-editor overflow-auto rounded-lg border bg-muted p-3"
    >
      {hasFailed ? (
        <>
          <p role="status" className="mb-3 text-sm text-muted-foreground">
            {t("reader.fellBack")}
          </p>
          <PlainText text={text} />
        </>
      ) : (
        <Formatted text={text} format="markdown" onFailed={() => setFailed(true)} />
      )}
    </div>
  );
}
