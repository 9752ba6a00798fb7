/** `WS-GRAND-TOTAL` is `wsGrandTotal`. The result may still start with a digit. */
export function camelCase(cobolName: string): string {
  const words = cobolName.split(/[^\p{L}\p{Nd}]+/u).filter((word) => word !== "");
  return words.reduce((spelled, word) => {
    const lower = /\p{Ll}/u.test(word) ? word[0].toLowerCase() + word.slice(1) : word.toLowerCase();
    if (spelled === "") return lower;
    // Without the underscore, A-1-2 and A-12 would be one name.
    return /\d$/.test(spelled) && /^\d/.test(word) ? `${spelled}_${word}` : spelled + upper(lower);
  }, "");
}

export function pascalCase(cobolName: string): string {
  return upper(identifierFor(cobolName, "program"));
}

/** A file name that is safe on any system. */
export function kebabCase(cobolName: string): string {
  const words = cobolName.toLowerCase().match(/[a-z0-9]+/g) ?? ["unnamed"];
  return words.join("-").replace(/^(con|prn|aux|nul|com\d|lpt\d)$/, "$1-file");
}

/** Splits `300-POST` into its number and its words. A name such as `3RD-LINE` has no number. */
export function numericPrefix(cobolName: string): { prefix: string; rest: string } {
  const prefix = /^(?:\d+(?:[-_]+|$))*/.exec(cobolName)?.[0] ?? "";
  return { prefix, rest: cobolName.slice(prefix.length) };
}

/** A procedure's name without its place in the sequence: `300-`, `B100-` or `100A-`. */
export function withoutSequence(cobolName: string): string {
  return numericPrefix(cobolName.replace(/^(?:[A-Z]{1,2}\d{3,}|\d{3,}[A-Z])[-_]+/i, "")).rest;
}

/** Keeps a leading number, at the end: `390-EXIT` is `exit390`, and `100` is `paragraph100`. */
export function identifierFor(cobolName: string, noun: string): string {
  const { prefix, rest } = numericPrefix(cobolName);
  const spelled = camelCase(`${rest}-${prefix}`);
  return /^\p{L}/u.test(spelled) ? spelled : camelCase(`${noun}-${cobolName}`);
}

/** The first of `name`, `name2`, `name3`... that is free. */
export function firstFree(name: string, isTaken: (candidate: string) => boolean): string {
  const stem = /\d$/.test(name) ? `${name}_` : name;
  let candidate = name;
  for (let count = 2; isTaken(candidate); count++) candidate = `${stem}${count}`;
  return candidate;
}

function upper(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
