/** Tells whether a tree is still made of the same objects with the same values. */
export class Snapshot {
  private readonly values: unknown[] = [];

  constructor(private readonly root: object) {
    everyValue(root, (value) => this.values.push(value) > 0);
  }

  get isCurrent(): boolean {
    let place = 0;
    const same = everyValue(this.root, (value) => value === this.values[place++]);
    return same && place === this.values.length;
  }
}

/** Field names count as values. Places and comments do not count, and traits are never changed. */
function everyValue(holder: object, test: (value: unknown) => boolean): boolean {
  if (Array.isArray(holder)) return test(holder.length) && holder.every((one) => holds(one, test));
  for (const field in holder) {
    if (field === "at" || field === "comments") continue;
    const value: unknown = holder[field as keyof typeof holder];
    if (!test(field) || !(field === "traits" ? test(value) : holds(value, test))) return false;
  }
  return test(null);
}

function holds(value: unknown, test: (value: unknown) => boolean): boolean {
  return test(value) && (typeof value !== "object" || value === null || everyValue(value, test));
}
