import { BASE_PATH } from "./base-path";

/** Starts the worker that answers for the addresses under `/name/`. None of ours controls a page, or keeps a cache. */
export async function activeWorker(
  name: "download" | "share-target",
): Promise<ServiceWorker | undefined> {
  const scope = `${BASE_PATH}/${name}/`;
  const known = await navigator.serviceWorker.getRegistration(scope);
  const registration = known?.scope.endsWith(scope)
    ? known
    : await navigator.serviceWorker.register(`${BASE_PATH}/${name}-worker.js`, { scope });
  const worker = registration.active ?? registration.waiting ?? registration.installing;
  while (worker && worker.state !== "activated" && worker.state !== "redundant") {
    await new Promise((resolve) => worker.addEventListener("statechange", resolve, { once: true }));
  }
  return worker?.state === "activated" ? worker : undefined;
}
