// What the build writes among the sources.
export const PRISMA_CLIENT = "lib/server/database/generated";
/** By their sources. A service worker needs a fixed address. */
export const SERVICE_WORKERS = {
  "components/files/download-worker.ts": "public/download-worker.js",
  "components/share/share-target-worker.ts": "public/share-target-worker.js",
};
export const SINGLE_FILE = "public/sealbin.mjs";
export const PDF_ASSETS = "public/pdfjs";
