/** A file that cannot be used as it is. The message names it and says why. */
export class InputError extends Error {}

/** A request that cannot be met as it was put, such as a path that does not exist. */
export class UsageError extends Error {}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
