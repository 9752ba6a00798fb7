export interface Key {
  /** A character as itself; any other key by a name such as `enter`, `shift-f1` or `ctrl-w`. */
  name: string;
  /** What the terminal sent for it. */
  sent: string;
}

const escape = "\x1b";

const controlKeys: Record<string, string> = {
  "\r": "enter",
  "\n": "enter",
  "\t": "tab",
  "\b": "backspace",
  "\x7f": "backspace",
  [escape]: "escape",
};

/** By the last character of the sequence. */
const letterKeys: Record<string, string> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  F: "end",
  H: "home",
  M: "enter",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
  Z: "backtab",
};

/** By the number before a tilde. */
const numberedKeys: Record<string, string> = {
  1: "home",
  2: "insert",
  3: "delete",
  4: "end",
  5: "pageup",
  6: "pagedown",
  7: "home",
  8: "end",
  28: "help",
  ...Object.fromEntries(
    [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24].map((code, place) => [code, `f${place + 1}`]),
  ),
};

const modifiers: Record<string, string> = { 2: "shift-", 3: "alt-", 5: "ctrl-" };

/** The first key in what a terminal sent; `undefined` if that may be only the start of one. */
export function firstKey(input: string, complete: boolean): Key | undefined {
  const [first, second] = input;
  if (first !== escape || second === escape || (second === undefined && complete)) {
    const control = `ctrl-${String.fromCharCode(first.charCodeAt(0) + 96)}`;
    const name = controlKeys[first] ?? (first < " " ? control : first);
    return { name, sent: input.startsWith("\r\n") ? "\r\n" : first };
  }
  const sequence = /^(?:\[\[|[[O])(\d*)(?:;(\d+))?([@-Z^-~])/.exec(input.slice(1));
  if (sequence) {
    const [sent, number, modifier, last] = sequence;
    const linuxKey = sent.startsWith("[[") ? `f${last.charCodeAt(0) - 64}` : undefined;
    const name = linuxKey ?? (last === "~" ? numberedKeys[number] : letterKeys[last]) ?? "unknown";
    return { name: (modifiers[modifier] ?? "") + name, sent: escape + sent };
  }
  if (!complete && /^([[O][[\d;]*)?$/.test(input.slice(1))) return undefined;
  return { name: `alt-${second.toLowerCase()}`, sent: escape + second };
}

/** The key that a script writes as `<F1>`, `<Shift-F2>`, `<Esc>` or `<Up>`. */
export function keyNamed(written: string): Key | undefined {
  const name = written.toLowerCase().replace(/^esc$/, "escape");
  if (name === "timeout") return { name, sent: "" };
  if (/^alt-.$/.test(name)) return { name, sent: escape + name.slice(-1) };
  if (/^ctrl-[a-z]$/.test(name))
    return { name, sent: String.fromCharCode(name.charCodeAt(5) - 96) };
  const plain = name.replace(/^(shift|alt|ctrl)-/, "");
  const codeIn = (table: Record<string, string>): string | undefined =>
    Object.keys(table).find((code) => table[code] === plain);
  const [control, letter, number] = [controlKeys, letterKeys, numberedKeys].map(codeIn);
  if (control) return { name, sent: control };
  if (letter) return { name, sent: `${escape}${plain.startsWith("f") ? "O" : "["}${letter}` };
  return number ? { name, sent: `${escape}[${number}~` } : undefined;
}

export const enter: Key = { name: "enter", sent: "\r" };

export function isCharacter({ name }: Key): boolean {
  return name.length === 1;
}
