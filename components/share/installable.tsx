"use client";

import { type ReactNode, useEffect, useState } from "react";
import { BASE_PATH } from "@/components/shared/base-path";
import { activeWorker } from "@/components/shared/service-worker";

/** The manifest names a share target, so it is offered only once the worker that catches shares is running. */
export function Installable(): ReactNode {
  const [worker, setWorker] = useState<ServiceWorker>();
  useEffect(() => {
    // Without service workers the site works as it is, and cannot be installed.
    activeWorker("share-target").then(setWorker, () => undefined);
  }, []);
  return worker && <link rel="manifest" href={`${BASE_PATH}/app.webmanifest`} />;
}
