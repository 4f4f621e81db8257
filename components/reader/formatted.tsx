// All that showing formatted text takes. It is loaded only for a secret that has some.
import { Component, type ReactNode } from "react";
import { MASKED_ROWS } from "@/lib/crypto/envelope";
import { MaskedRows } from "./masked-rows";
import { Rendered } from "./rendered";
import type { TextProps } from "./text-reader";

export interface FormattedProps extends TextProps {
  wraps?: boolean;
  onFailed: () => void;
}

/** A class, since nothing else can keep a crash in here from taking the page and its secret along. */
export class Formatted extends Component<FormattedProps, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override componentDidCatch(): void {
    this.props.onFailed();
  }

  override render(): ReactNode {
    if (this.state.hasCrashed) return null;
    return this.props.language === MASKED_ROWS.language ? (
      <MaskedRows {...this.props} />
    ) : (
      <Rendered {...this.props} />
    );
  }
}
