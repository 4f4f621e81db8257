import { useEffect, useState } from "react";

/**
 * A module that is fetched once it is `wanted`. Unlike React's `lazy`, a failed download is a value
 * and not a crash, so the page can carry on without it. `load` must not change between renders.
 */
export function useOnDemand<Module>(
  load: () => Promise<Module>,
  wanted: boolean,
): Module | "failed" | undefined {
  const [module, setModule] = useState<Module | "failed">();
  useEffect(() => {
    if (wanted) load().then(setModule, () => setModule("failed"));
  }, [load, wanted]);
  return module;
}
