"use client";

import { type ReactNode, useState } from "react";
import { ComposeForm } from "./compose-form";
import { type Shared, SharedLink } from "./shared-link";

export function Composer({ publicUrl }: { publicUrl: string | undefined }): ReactNode {
  const [shared, setShared] = useState<Shared>();
  return shared ? (
    <SharedLink
      shared={shared}
      base={publicUrl ?? location.origin}
      onDone={() => setShared(undefined)}
    />
  ) : (
    <ComposeForm onShared={setShared} />
  );
}
