import { Compartment } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { findSyntax, SYNTAX_NAMES } from "@/components/reader/syntaxes";
import { Button } from "@/components/ui/button";
import { NativeSelect } from "@/components/ui/native-select";
import { codeSetup } from "./code-setup";
import { applyEdit, type Paste } from "./exact-text";
import type { EditorProps } from "./plain-editor";
import "@/components/reader/highlight.css";

const syntaxSlot = new Compartment();
const wrapSlot = new Compartment();

interface CodeEditorProps extends EditorProps {
  label: string;
  language: string | undefined;
  onLanguageChange: (language: string | undefined) => void;
}

export function CodeEditor({
  control,
  label,
  text,
  onTextChange,
  language,
  onLanguageChange,
}: CodeEditorProps): ReactNode {
  const t = useTranslations();
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const paste = useRef<Paste>(undefined);
  const [wraps, setWraps] = useState(true);
  const syntax = findSyntax(language ?? "");

  // Like a textarea, CodeMirror has only one kind of line end.
  const takeEdit = useEffectEvent((shown: string) => {
    onTextChange(applyEdit(text, shown, paste.current));
    paste.current = undefined;
  });
  const start = useEffectEvent(() => ({
    doc: text,
    attributes: { id: control.id, "aria-label": label },
  }));
  useEffect(() => {
    const { doc, attributes } = start();
    const editor = (view.current = new EditorView({
      parent: parent.current ?? undefined,
      doc,
      extensions: [
        codeSetup(attributes),
        syntaxSlot.of([]),
        wrapSlot.of([]),
        EditorView.domEventObservers({
          paste({ clipboardData }, { state }) {
            const { from: start, to: end } = state.selection.main;
            paste.current = { text: clipboardData?.getData("text/plain") ?? "", start, end };
          },
        }),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && takeEdit(state.doc.toString()),
        ),
      ],
    }));
    return () => editor.destroy();
  }, []);

  useEffect(
    () =>
      view.current?.dispatch({
        effects: wrapSlot.reconfigure(wraps ? EditorView.lineWrapping : []),
      }),
    [wraps],
  );

  useEffect(() => {
    let isCurrent = true;
    // A grammar that cannot be fetched costs only the colours.
    void Promise.resolve(syntax?.load())
      .catch(() => undefined)
      .then(
        (support) =>
          isCurrent && view.current?.dispatch({ effects: syntaxSlot.reconfigure(support ?? []) }),
      );
    return () => void (isCurrent = false);
  }, [syntax]);

  return (
    <div className="space-y-1.5">
      <div className="flex items-center justify-between gap-2">
        <NativeSelect
          quiet
          aria-label={t("compose.text.language")}
          className="-ms-2.5 min-w-0"
          value={syntax?.name.toLowerCase() ?? ""}
          onChange={({ target }) => onLanguageChange(target.value || undefined)}
        >
          <option value="">{t("compose.text.noLanguage")}</option>
          {SYNTAX_NAMES.map((name) => (
            <option key={name} value={name.toLowerCase()}>
              {name}
            </option>
          ))}
        </NativeSelect>
        <Button variant="ghost" size="sm" aria-pressed={wraps} onClick={() => setWraps(!wraps)}>
          {t("reader.wrap")}
        </Button>
      </div>
      <div
        ref={parent}
        dir="ltr"
        className="h-editor overflow-hidden rounded-lg border border-input text-base -outline-offset-1 outline-primary focus-within:outline-2 sm:text-sm"
      />
    </div>
  );
}
