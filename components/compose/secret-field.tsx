import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { Field } from "@/components/ui/field";
import { privateField } from "@/components/ui/input";
import { Textarea } from "@/components/ui/textarea";
import { applyEdit, asShown, type Paste } from "./exact-text";

interface SecretFieldProps {
  value: string;
  onValueChange: (value: string) => void;
  /** Beside the label. */
  tools?: ReactNode;
}

/** The textarea is left uncontrolled, so that text pasted while the page was loading is kept. */
export function SecretField({ value, onValueChange, tools }: SecretFieldProps): ReactNode {
  const textarea = useRef<HTMLTextAreaElement>(null);
  const paste = useRef<Paste>(undefined);

  function takeEdit(): void {
    onValueChange(applyEdit(value, textarea.current?.value ?? "", paste.current));
    paste.current = undefined;
  }
  const takeEarlyText = useEffectEvent(takeEdit);
  useEffect(() => takeEarlyText(), []);

  const lineEnds = value.includes("\r") && (
    <>
      Windows line ends are kept.{" "}
      <button
        type="button"
        className="cursor-pointer link"
        onClick={() => onValueChange(asShown(value))}
      >
        Use Unix ones
      </button>
    </>
  );

  return (
    <Field label="Secret" aside={tools} hint={lineEnds}>
      {(control) => (
        <Textarea
          {...control}
          {...privateField}
          ref={textarea}
          autoFocus
          dir="auto"
          placeholder="Paste a password, a key or a private note"
          className="h-[clamp(6rem,100dvh-30rem,14rem)] font-mono placeholder:font-sans"
          onPaste={({ clipboardData, currentTarget }) => {
            const { selectionStart: start, selectionEnd: end } = currentTarget;
            paste.current = { text: clipboardData.getData("text/plain"), start, end };
          }}
          // Unlike onChange, this also fires when a paste changes nothing but line ends.
          onInput={takeEdit}
        />
      )}
    </Field>
  );
}
