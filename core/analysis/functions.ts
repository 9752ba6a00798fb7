import type * as Ast from "../ast/index.js";
import { error, Refusal } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";

/** `any` takes both classes. `alike` takes either, as long as all such arguments agree. */
export type ParameterClass = "numeric" | "integer" | "text" | "any" | "alike";

export interface Signature {
  /** `alike` is the class of the arguments. */
  result: "numeric" | "integer" | "text" | "alike";
  /** The last one stands for all further arguments. */
  parameters: ParameterClass[];
  min: number;
  max: number;
  /** The standard that brought it; an `extension` is in none. */
  standard: 1989 | 2002 | 2014 | "extension";
}

const parameterClasses: Record<string, ParameterClass> = {
  n: "numeric",
  i: "integer",
  t: "text",
  x: "any",
  a: "alike",
};

/** A letter for each parameter; `?` after one makes it optional, and `+` repeats it. */
type Rows = Record<string, [result: Signature["result"], parameters: string]>;

const of1989: Rows = {
  ACOS: ["numeric", "n"],
  ANNUITY: ["numeric", "n i"],
  ASIN: ["numeric", "n"],
  ATAN: ["numeric", "n"],
  CHAR: ["text", "i"],
  COS: ["numeric", "n"],
  "CURRENT-DATE": ["text", ""],
  "DATE-OF-INTEGER": ["integer", "i"],
  "DAY-OF-INTEGER": ["integer", "i"],
  FACTORIAL: ["integer", "i"],
  INTEGER: ["integer", "n"],
  "INTEGER-OF-DATE": ["integer", "i"],
  "INTEGER-OF-DAY": ["integer", "i"],
  "INTEGER-PART": ["integer", "n"],
  LENGTH: ["integer", "x"],
  LOG: ["numeric", "n"],
  LOG10: ["numeric", "n"],
  "LOWER-CASE": ["text", "t"],
  MAX: ["alike", "a+"],
  MEAN: ["numeric", "n+"],
  MEDIAN: ["numeric", "n+"],
  MIDRANGE: ["numeric", "n+"],
  MIN: ["alike", "a+"],
  MOD: ["integer", "i i"],
  NUMVAL: ["numeric", "t"],
  "NUMVAL-C": ["numeric", "t t?"],
  ORD: ["integer", "t"],
  "ORD-MAX": ["integer", "a+"],
  "ORD-MIN": ["integer", "a+"],
  "PRESENT-VALUE": ["numeric", "n n+"],
  RANDOM: ["numeric", "i?"],
  RANGE: ["numeric", "n+"],
  REM: ["numeric", "n n"],
  REVERSE: ["text", "t"],
  SIN: ["numeric", "n"],
  SQRT: ["numeric", "n"],
  "STANDARD-DEVIATION": ["numeric", "n+"],
  SUM: ["numeric", "n+"],
  TAN: ["numeric", "n"],
  "UPPER-CASE": ["text", "t"],
  VARIANCE: ["numeric", "n+"],
  "WHEN-COMPILED": ["text", ""],
};

const of2002: Rows = {
  ABS: ["numeric", "n"],
  "BYTE-LENGTH": ["integer", "x"],
  "DATE-TO-YYYYMMDD": ["integer", "i i? i?"],
  "DAY-TO-YYYYDDD": ["integer", "i i? i?"],
  "DISPLAY-OF": ["text", "t t?"],
  E: ["numeric", ""],
  EXP: ["numeric", "n"],
  EXP10: ["numeric", "n"],
  "FRACTION-PART": ["numeric", "n"],
  "HIGHEST-ALGEBRAIC": ["numeric", "x"],
  "LOWEST-ALGEBRAIC": ["numeric", "x"],
  "NATIONAL-OF": ["text", "t"],
  "NUMVAL-F": ["numeric", "t"],
  PI: ["numeric", ""],
  SIGN: ["integer", "n"],
  "TEST-DATE-YYYYMMDD": ["integer", "i"],
  "TEST-DAY-YYYYDDD": ["integer", "i"],
  "TEST-NUMVAL": ["integer", "t"],
  "TEST-NUMVAL-C": ["integer", "t t?"],
  "TEST-NUMVAL-F": ["integer", "t"],
  "YEAR-TO-YYYY": ["integer", "i i? i?"],
};

const of2014: Rows = {
  "COMBINED-DATETIME": ["numeric", "i n"],
  "FORMATTED-CURRENT-DATE": ["text", "t"],
  "FORMATTED-DATE": ["text", "t i"],
  "FORMATTED-DATETIME": ["text", "t i n i?"],
  "FORMATTED-TIME": ["text", "t n i?"],
  "SECONDS-PAST-MIDNIGHT": ["numeric", ""],
  TRIM: ["text", "t"],
};

const extensions: Rows = {
  ARGCOUNT: ["integer", ""],
  "BIT-AND": ["integer", "i i"],
  "BIT-OR": ["integer", "i i"],
  "BIT-XOR": ["integer", "i i"],
  CONCAT: ["text", "t+"],
  CONCATENATE: ["text", "t+"],
  /** The number of the highest 1 bit in the first 48 of a binary item or an integer, from 1; 0 if it has none. */
  "HIGHEST-BIT": ["integer", "n"],
  /** How many of its bits are 1. */
  "ONE-BITS": ["integer", "n"],
  "LENGTH-AN": ["integer", "x"],
};

function signaturesOf(standard: Signature["standard"], rows: Rows): [string, Signature][] {
  return Object.entries(rows).map(([name, [result, notation]]) => {
    const codes = notation.split(" ").filter((code) => code !== "");
    const parameters = codes.map((code) => parameterClasses[code[0]]);
    const min = codes.filter((code) => !code.endsWith("?")).length;
    const max = notation.endsWith("+") ? Infinity : codes.length;
    return [name, { result, parameters, min, max, standard }];
  });
}

export const signatures: ReadonlyMap<string, Signature> = new Map([
  ...signaturesOf(1989, of1989),
  ...signaturesOf(2002, of2002),
  ...signaturesOf(2014, of2014),
  ...signaturesOf("extension", extensions),
]);

const unknownFunction = error("unknown-function", (name: string) => ({
  message: `there is no intrinsic function ${name}`,
  hint: didYouMean(name, signatures.keys()),
}));

const argumentCount = error(
  "argument-count",
  (name: string, { min, max }: Signature, given: number) => {
    const range = max === Infinity ? `at least ${min}` : min === max ? min : `${min} to ${max}`;
    const noun = min === 1 && (max === 1 || max === Infinity) ? "argument" : "arguments";
    return `FUNCTION ${name} takes ${range || "no"} ${noun}, not ${given}`;
  },
);

const misplacedEvery = error(
  "misplaced-all-subscript",
  (name: string) =>
    `the subscript ALL stands for a list, which FUNCTION ${name} does not take here`,
);

const misplacedSide = error(
  "misplaced-side",
  (name: string, side: string) => `${side.toUpperCase()} belongs to TRIM, not to FUNCTION ${name}`,
);

export function isWholeTable(argument: Ast.Expression): boolean {
  if (argument.kind !== "reference") return false;
  return argument.subscripts?.some(({ kind }) => kind === "every-element") ?? false;
}

/** Refuses a name that is no function's, and a wrong number of arguments. */
export function signatureOf({ at, name, args, side }: Ast.FunctionCall): Signature {
  const signature = signatures.get(name);
  if (!signature) throw new Refusal(unknownFunction(at, name));
  if (side && name !== "TRIM") throw new Refusal(misplacedSide(at, name, side));
  const listStart = signature.max === Infinity ? signature.parameters.length - 1 : Infinity;
  const table = args.find((argument, place) => place < listStart && isWholeTable(argument));
  if (table) throw new Refusal(misplacedEvery(table.at, name));
  if (args.length < signature.min || args.length > signature.max) {
    throw new Refusal(argumentCount(at, name, signature, args.length));
  }
  return signature;
}
