/** Evaluates operands once, for a statement whose first receivers may change them. */
export function withValues<const Values extends unknown[]>(
  values: Values,
  store: (...values: Values) => boolean,
): boolean {
  return store(...values);
}

/** Whether every receiver took its result. Unlike `&&`, it has tried them all. */
export function allFit(...fits: boolean[]): boolean {
  return !fits.includes(false);
}
