/** Throws if the password is below the floor for a vault. `related` words make it weaker. */
export async function requireStrong(password: string, ...related: string[]): Promise<void> {
  (await import("./dictionary")).requireStrong(password, related);
}
