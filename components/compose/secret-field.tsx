import { useTranslations } from "next-intl";
import { type ReactNode, useRef } from "react";
import { useHydrated } from "@/components/shared/use-hydrated";
import { useOnDemand } from "@/components/shared/use-on-demand";
import { Checkbox } from "@/components/ui/checkbox";
import { Field } from "@/components/ui/field";
import { NativeSelect } from "@/components/ui/native-select";
import { type Format, FORMATS } from "@/lib/crypto/envelope";
import { asShown } from "./exact-text";
import { PlainEditor } from "./plain-editor";
import { canBeRows, type Written } from "./written";

const loadCode = (): Promise<typeof import("./code-editor")> => import("./code-editor");
const loadMarkdown = (): Promise<typeof import("./markdown-tools")> => import("./markdown-tools");

interface SecretFieldProps {
  value: Written;
  onValueChange: (value: Written) => void;
  /** Beside the label. */
  tools?: ReactNode;
}

/** The plain editor stands in for the others while they load, and for good if they cannot. */
export function SecretField({ value, onValueChange, tools }: SecretFieldProps): ReactNode {
  const t = useTranslations("compose.text");
  const label = useTranslations("common")("secret");
  const { text, format, language, asRows = false } = value;
  const change = (changed: Partial<Written>): void => onValueChange({ ...value, ...changed });
  const textarea = useRef<HTMLTextAreaElement>(null);
  const code = useOnDemand(loadCode, format === "code");
  const markdown = useOnDemand(loadMarkdown, format === "markdown");
  const hasFailed = { plain: undefined, code, markdown }[format] === "failed";

  const aside = (
    <div className="-my-1.5 -me-2.5 flex items-center">
      <NativeSelect
        quiet
        aria-label={t("format")}
        disabled={!useHydrated()}
        value={format}
        onChange={({ target }) => change({ format: target.value as Format })}
      >
        {FORMATS.map((option) => (
          <option key={option} value={option}>
            {t(`formats.${option}`)}
          </option>
        ))}
      </NativeSelect>
      {tools}
    </div>
  );
  const lineEnds =
    text.includes("\r") &&
    t.rich("windowsLineEnds", {
      action: (words) => (
        <button
          type="button"
          className="cursor-pointer link"
          onClick={() => change({ text: asShown(text) })}
        >
          {words}
        </button>
      ),
    });

  return (
    <>
      <Field label={label} aside={aside} hint={hasFailed ? t("editorFailed") : lineEnds}>
        {(control) => {
          const editing = { control, text, onTextChange: (text: string) => change({ text }) };
          if (format === "code" && typeof code === "object")
            return (
              <code.CodeEditor
                {...editing}
                label={label}
                language={language}
                onLanguageChange={(language) => change({ language })}
              />
            );
          // One place in the tree for plain text and Markdown, so that a switch keeps the caret and the undo list.
          return (
            <div className="group/editor space-y-1.5">
              {format === "markdown" && typeof markdown === "object" && (
                <markdown.MarkdownTools text={text} textarea={textarea} />
              )}
              <PlainEditor {...editing} textarea={textarea} />
            </div>
          );
        }}
      </Field>
      {canBeRows(value) && (
        <Checkbox
          label={t("maskedRows")}
          hint={t("maskedRowsHint")}
          checked={asRows}
          onCheckedChange={(asRows) => change({ asRows })}
        />
      )}
    </>
  );
}
