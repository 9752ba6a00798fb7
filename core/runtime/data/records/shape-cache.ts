import type { Shape } from "./view-types.js";

/** Shapes are found by their first name, and few records share one. */
const KEPT_PER_NAME = 8;

/**
 * What has been worked out from shapes. A program that is cancelled declares its records anew at
 * each call, so a shape is also known by being like an earlier one.
 */
export class ShapeCache<Result> {
  private readonly same = new WeakMap<Shape, Result>();
  private readonly alike = new Map<string, [Shape, Result][]>();

  get(shape: Shape, prepare: () => Result): Result {
    const known = this.same.get(shape);
    if (known) return known;
    const [name] = Object.keys(shape);
    const earlier = this.alike.get(name) ?? [];
    const like = earlier.find(([other]) => areAlike(shape, other));
    if (like) return like[1];
    const result = prepare();
    this.same.set(shape, result);
    this.alike.set(name, [[shape, result], ...earlier.slice(0, KEPT_PER_NAME - 1)]);
    return result;
  }
}

/** The order of properties counts. Functions are alike only if they are the same. */
function areAlike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const [own, others] = [a, b] as Record<string, unknown>[];
  const keys = Object.keys(others);
  let at = 0;
  for (const key in own) if (key !== keys[at++] || !areAlike(own[key], others[key])) return false;
  return at === keys.length;
}
