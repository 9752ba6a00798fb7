import type { CompilerOptions, Token } from "../../core/source/token.js";
import type { Words } from "../dialect.js";

/** The code of a token that the grammar never mentions. */
const unmentioned = 0;
export const firstTerminalCode = 1;

/** What a word may be used as. */
export const Role = {
  /** Reserved, or no word at all. */
  none: 0,
  name: 1,
  /** A keyword that is not reserved, and so a name where the program declares it. */
  either: 2,
} as const;

export interface EncodedTokens {
  /** One code unit a token. */
  input: string;
  roles: Uint8Array;
}

export function encode(
  tokens: readonly Token[],
  terminals: readonly string[],
  words: Words,
): EncodedTokens {
  const codes = codesOf(terminals);
  const units = new Uint16Array(tokens.length);
  const roles = new Uint8Array(tokens.length);
  let options: CompilerOptions | undefined;
  let reserved: ReadonlySet<string> = new Set();
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (token.kind !== "word") {
      units[index] = codes.get(terminalOf(token)) ?? unmentioned;
      continue;
    }
    if (token.options !== options) reserved = words.reserved((options = token.options));
    const code = codes.get(token.text);
    if (reserved.has(token.text)) {
      units[index] = code ?? unmentioned;
    } else if (code === undefined) {
      roles[index] = Role.name;
    } else {
      roles[index] = Role.either;
      if (!words.absent?.has(token.text)) units[index] = code;
    }
  }
  return { input: stringOf(units), roles };
}

function terminalOf({ kind, text, prefix }: Token): string {
  switch (kind) {
    case "period":
      return ".";
    case "symbol":
      return text;
    case "number":
      return /^\d+$/.test(text) ? "<integer>" : "<number>";
    case "text":
      return prefix === undefined ? "<text>" : "<prefixed>";
    default:
      return `<${kind}>`;
  }
}

const codeTables = new WeakMap<readonly string[], Map<string, number>>();

function codesOf(terminals: readonly string[]): Map<string, number> {
  const codes =
    codeTables.get(terminals) ??
    new Map(terminals.map((terminal, index) => [terminal, firstTerminalCode + index]));
  codeTables.set(terminals, codes);
  return codes;
}

function stringOf(units: Uint16Array): string {
  const pieceLength = 8192;
  const pieces: string[] = [];
  for (let start = 0; start < units.length; start += pieceLength) {
    const piece = units.subarray(start, start + pieceLength);
    pieces.push(Reflect.apply(String.fromCharCode, undefined, piece));
  }
  return pieces.join("");
}
