const FIRST_SETTING = /^(\s*#[^\n]*\n)*\s*(export +)?[A-Z][A-Z\d_]+ *=[^=]/;

/** A cheap look at the first line that is not a comment. Padded base64 does not pass. */
export function looksLikeEnv(text: string): boolean {
  return FIRST_SETTING.test(text.slice(0, 4096));
}
