"use client";

import { type ReactNode, useEffect, useState } from "react";
import { HOME_EVENT } from "@/components/site/navigation";
import { ComposeForm } from "./compose-form";
import { type Shared, SharedLink } from "./shared-link";

export function Composer(): ReactNode {
  const [shared, setShared] = useState<Shared>();

  useEffect(() => {
    const startOver = (): void => setShared(undefined);
    addEventListener(HOME_EVENT, startOver);
    return () => removeEventListener(HOME_EVENT, startOver);
  }, []);

  return shared ? (
    <SharedLink shared={shared} onDone={() => setShared(undefined)} />
  ) : (
    <ComposeForm onShared={setShared} />
  );
}
