import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";

export function ErrorAlert({ error }: { error: string | undefined }): ReactNode {
  return error && <Alert variant="destructive">{error}</Alert>;
}
