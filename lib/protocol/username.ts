export const USERNAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._@+-]{1,63}$/u;
export const USERNAME_RULE = "2 to 64 letters or digits, with . _ - + @ allowed after the first";

/** Names with the same key are the same name. Going through upper case also joins ß with ss. */
export function usernameKey(username: string): string {
  return username
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .trim()
    .normalize("NFKC")
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .normalize("NFKC");
}
