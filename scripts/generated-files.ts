// What the build writes among the sources.
export const PRISMA_CLIENT = "lib/server/database/generated";
export const DOWNLOAD_WORKER = "public/download-worker.js";
export const SINGLE_FILE = "public/sealbin.mjs";
