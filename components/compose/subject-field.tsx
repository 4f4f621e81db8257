import type { ReactNode } from "react";
import { TextField } from "@/components/shared/text-field";
import { privateField } from "@/components/ui/input";
import { MAX_SUBJECT_CHARACTERS } from "@/lib/protocol/limits";

interface SubjectFieldProps {
  value: string;
  onValueChange: (value: string) => void;
}

export function SubjectField(props: SubjectFieldProps): ReactNode {
  return (
    <TextField
      {...privateField}
      {...props}
      label="Subject"
      hint="Encrypted too. The recipient sees it with the secret."
      dir="auto"
      maxLength={MAX_SUBJECT_CHARACTERS}
    />
  );
}
