import { useTranslations } from "next-intl";
import { scaleBytes } from "@/lib/protocol/body-size";

export function useFormatBytes(): (bytes: number) => string {
  const t = useTranslations("common");
  return (bytes) => t("size", scaleBytes(bytes));
}
