import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TextField } from "@/components/shared/text-field";
import { privateField } from "@/components/ui/input";
import { MAX_SUBJECT_CHARACTERS } from "@/lib/protocol/limits";

interface SubjectFieldProps {
  value: string;
  onValueChange: (value: string) => void;
}

export function SubjectField(props: SubjectFieldProps): ReactNode {
  const t = useTranslations("compose.options");
  return (
    <TextField
      {...privateField}
      {...props}
      label={t("subject")}
      hint={t("subjectHint")}
      dir="auto"
      maxLength={MAX_SUBJECT_CHARACTERS}
    />
  );
}
