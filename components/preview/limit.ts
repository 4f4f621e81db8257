/** A preview holds the whole file in memory. */
export const MAX_PREVIEW_BYTES = 50 * 1024 * 1024;
