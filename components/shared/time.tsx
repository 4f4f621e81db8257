import type { ReactNode } from "react";
import { formatTime } from "./format";

export function Time({ value }: { value: string }): ReactNode {
  return <time dateTime={value}>{formatTime(value)}</time>;
}
