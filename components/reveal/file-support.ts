export type FileSupport = typeof import("@/components/files/recipient") & { canStream: boolean };

/** Loaded and tried before the view is spent, so that neither can fail after it. */
export async function loadFileSupport(): Promise<FileSupport> {
  const [recipient] = await Promise.all([
    import("@/components/files/recipient"),
    import("@/lib/client/files/download"),
  ]);
  return { ...recipient, canStream: await recipient.canStreamToDisk() };
}
