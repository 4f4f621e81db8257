import { useTranslations } from "next-intl";
import { type ReactNode, type RefObject, useEffect, useEffectEvent, useRef, useState } from "react";
import { Alert } from "@/components/ui/alert";
import type { ControlProps } from "@/components/ui/field";
import { privateField } from "@/components/ui/input";
import { Textarea } from "@/components/ui/textarea";
import { applyEdit, asShown, type Paste, splice } from "./exact-text";

/** A textarea lays out all that it holds, which for a megabyte takes from seconds to minutes. */
const MAX_EDITED_CHARACTERS = 100_000;

export interface EditorProps {
  control: ControlProps;
  text: string;
  onTextChange: (text: string) => void;
}

interface PlainEditorProps extends EditorProps {
  textarea: RefObject<HTMLTextAreaElement | null>;
}

export function PlainEditor(props: PlainEditorProps): ReactNode {
  const t = useTranslations("compose.text");
  const { text, onTextChange } = props;
  if (text.length <= MAX_EDITED_CHARACTERS) return <ExactTextarea {...props} />;
  return (
    <Alert>
      {t("tooLong", { count: text.length })}{" "}
      <button
        type="button"
        data-draft
        className="cursor-pointer link"
        onClick={() => onTextChange("")}
      >
        {t("clear")}
      </button>
    </Alert>
  );
}

/** It is left uncontrolled, so that text pasted while the page was loading is kept. */
function ExactTextarea({ control, text, onTextChange, textarea }: PlainEditorProps): ReactNode {
  const t = useTranslations("compose.text");
  const [initial] = useState(() => asShown(text));
  const paste = useRef<Paste>(undefined);

  function takeEdit(): void {
    onTextChange(applyEdit(text, textarea.current?.value ?? "", paste.current));
    paste.current = undefined;
  }
  const takeEarlyText = useEffectEvent(takeEdit);
  const divertLongText = useEffectEvent((event: InputEvent) => {
    if ((event.data?.length ?? 0) <= MAX_EDITED_CHARACTERS) return;
    event.preventDefault();
    const { selectionStart: start, selectionEnd: end } = event.target as HTMLTextAreaElement;
    onTextChange(splice(text, paste.current ?? { text: event.data ?? "", start, end }));
  });
  useEffect(() => {
    takeEarlyText();
    // React's onBeforeInput is not this event.
    const listeners = new AbortController();
    textarea.current?.addEventListener("beforeinput", (event) => divertLongText(event), {
      signal: listeners.signal,
    });
    return () => listeners.abort();
  }, [textarea]);

  return (
    <Textarea
      {...control}
      {...privateField}
      ref={textarea}
      defaultValue={initial}
      autoFocus
      // While it is empty, the placeholder follows the page.
      dir={text ? "auto" : undefined}
      placeholder={t("placeholder")}
      className="h-editor font-mono group-has-data-preview/editor:hidden placeholder:font-sans"
      onPaste={({ clipboardData, currentTarget }) => {
        const { selectionStart: start, selectionEnd: end } = currentTarget;
        paste.current = { text: clipboardData.getData("text/plain"), start, end };
      }}
      // Unlike onChange, this also fires when a paste changes nothing but line ends.
      onInput={takeEdit}
    />
  );
}
