/** The sub-path that the pages were built for. Next adds it to its own links, and to nothing else. */
export const BASE_PATH = process.env.NEXT_PUBLIC_BASE_PATH ?? "";
