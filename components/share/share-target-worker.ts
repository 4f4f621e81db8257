// A service worker that takes what another app shares, and hands it to the composer. It answers every
// request in its scope by itself, never calls the network, and stores nothing.
import type { FetchEvent } from "@/components/shared/worker-types";
import { type Draft, offerDraft } from "./draft";

addEventListener("install", () => void skipWaiting());

addEventListener("fetch", (event) => {
  const fetching = event as FetchEvent;
  const token = crypto.randomUUID();
  const composer = Response.redirect(new URL(`share#from=${token}`, location.href), 303);
  // The body is read before the answer, which ends the request.
  const reading = fetching.request.formData().then(toDraft);
  fetching.respondWith(Promise.allSettled([reading]).then(() => composer));
  fetching.waitUntil(reading.then((draft) => offerDraft(token, Promise.resolve(draft))));
});

/** The fields are named in the manifest. Android puts a shared address in `text`, others in `url`. */
function toDraft(form: FormData): Draft {
  const [subject, text, url] = ["title", "text", "url"].map((name) =>
    form.getAll(name).find((value) => typeof value === "string"),
  );
  return {
    subject,
    text: [text, url].filter(Boolean).join("\n"),
    files: form
      .getAll("files")
      .flatMap((file) =>
        typeof file === "string" || !file.name
          ? []
          : { name: file.name, type: file.type, content: file },
      ),
  };
}
