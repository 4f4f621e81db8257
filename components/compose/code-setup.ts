import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused, .cm-content": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-mono)", lineHeight: "1.5rem" },
  ".cm-content": { caretColor: "var(--foreground)", padding: "0.5rem 0" },
  ".cm-gutters": { background: "var(--muted)", color: "var(--muted-foreground)", border: "none" },
});

/** Nothing here completes or reformats, since a secret must stay as it was typed. Tab still moves the focus. */
export function codeSetup(attributes: Record<string, string>): Extension {
  return [
    lineNumbers(),
    history(),
    bracketMatching(),
    highlightSpecialChars(),
    syntaxHighlighting(classHighlighter),
    // Ctrl+Enter is left to the form.
    keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
    theme,
    // A dropped file is attached by the page. CodeMirror would also put its text into the secret.
    EditorView.domEventHandlers({
      drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
    }),
    EditorView.contentAttributes.of({ ...attributes, tabindex: "0", "data-gramm": "false" }),
    // CodeMirror writes a style sheet, which the page's policy allows only with its nonce.
    EditorView.cspNonce.of(document.querySelector<HTMLElement>("script[nonce]")?.nonce ?? ""),
  ];
}
