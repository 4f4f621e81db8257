import { Eye, EyeOff } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ComponentProps, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Input, privateField, verbatimField } from "@/components/ui/input";

interface PasswordInputProps extends ComponentProps<"input"> {
  value: string;
  onValueChange: (value: string) => void;
  initiallyShown?: boolean;
}

export function PasswordInput({
  onValueChange,
  initiallyShown = false,
  ...props
}: PasswordInputProps): ReactNode {
  const t = useTranslations("common");
  const [shown, setShown] = useState(initiallyShown);
  return (
    <div className="relative min-w-0 flex-1">
      <Input
        // A caller that names an autofill purpose wants password managers to help.
        {...(props.autoComplete ? verbatimField : privateField)}
        // Browsers ignore "off" on a password field, and would fill in the site's saved password.
        autoComplete="new-password"
        type={shown ? "text" : "password"}
        className="pe-10 [unicode-bidi:plaintext]"
        onChange={(event) => onValueChange(event.target.value)}
        {...props}
      />
      <Button
        variant="ghost"
        size="icon"
        className="absolute end-1 top-1"
        onClick={() => setShown(!shown)}
      >
        {shown ? <EyeOff /> : <Eye />}
        <span className="sr-only">{t(shown ? "hidePassword" : "showPassword")}</span>
      </Button>
    </div>
  );
}
