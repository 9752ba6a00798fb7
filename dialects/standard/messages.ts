import { error, warning } from "../../core/diagnostics/diagnostic.js";
import { didYouMean } from "../../core/diagnostics/suggest.js";

/** `A, B or C` */
export function listed(words: string[], conjunction: "and" | "or"): string {
  return [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(` ${conjunction} `);
}

export const unexpected = error(
  "syntax",
  (found: string, place: string, wanted: string | undefined, hint: string | undefined) => ({
    message: wanted
      ? `expected ${wanted} ${place}, but found ${found}`
      : `${found} is out of place ${place}`,
    hint,
  }),
);

export const tooManyErrors = error("too-many-errors", (count: number) => ({
  message: `after ${count} syntax errors, those from here on are not listed`,
  hint: "so many often mean that --dialect or --format is wrong",
}));

export const endsEarly = error("ends-early", () => "the file ends in the middle of a construct");

export const missingPeriod = error(
  "missing-period",
  (word: string) => `a period is missing after ${word}`,
);

export const unknownVerb = error("unknown-verb", (word: string, hint: string | undefined) => ({
  message: `${word} does not start a statement`,
  hint,
}));

export const unmatched = error("unmatched-word", (word: string, afterPeriod: boolean) => ({
  message: `this ${word} belongs to no open statement`,
  hint: afterPeriod ? "the period before it ends every statement that is open" : undefined,
}));

export const phraseTakenByInner = warning("phrase-taken-by-inner", () => ({
  message: "the NOT phrase that follows belongs to this statement, not to the one around it",
  hint: "if it was meant for the outer one, close this one with its END- word first",
}));

export const unclosedPerform = error("unclosed-perform", () => ({
  message: "this period stands inside an inline PERFORM",
  hint: "end the loop with END-PERFORM first",
}));

export const foreign = error(
  "other-dialect",
  (construct: string, owners: string[], dialect: string) => ({
    message: `${construct} belongs to ${listed(owners, "and")} COBOL, not to ${dialect}`,
    hint: `if that is what this program is written in, use --dialect ${listed(owners, "or")}`,
  }),
);

export const nestedTooDeeply = error("over-limit", () => ({
  message: "the source is nested too deeply here",
  hint: "the limits are listed in docs/sources.md",
}));

export const noProgram = error("no-program", () => ({
  message: "no program starts here",
  hint: "a program starts with IDENTIFICATION DIVISION; check --format if the columns are unusual",
}));

export const emptySource = error("no-program", () => "this file is empty, or holds only comments");

export const wrongEndProgram = error(
  "wrong-end-program",
  (name: string, open: string | undefined) =>
    open
      ? `END PROGRAM names ${name}, but the program that ends here is ${open}`
      : `no program ${name} is open here`,
);

export const missingEndProgram = error("missing-end-program", (outer: string) => ({
  message: `this program starts inside ${outer}, which never ends`,
  hint: `write END PROGRAM ${outer} before it, or after it if it is a contained program`,
}));

export const repeatedClause = error("repeated-clause", (part: string) => {
  const clause = part.replace(/[A-Z]/g, " $&").toUpperCase();
  return `${clause} is given twice`;
});

export const badLevel = error("bad-level", (level: number) =>
  level === 66
    ? "a level 66 entry needs a name and a RENAMES clause, and nothing else"
    : level === 88
      ? "a level 88 entry needs a name and a VALUE clause, and nothing else"
      : { message: `${level} is not a level number`, hint: "levels are 01 to 49, 66, 77 and 88" },
);

export const noRecord = error("no-record", (level: number) => ({
  message: `this level ${level} entry belongs to no record`,
  hint: "a record starts with a level 01 entry",
}));

export const missingAssign = error(
  "missing-assign",
  (file: string) => `SELECT ${file} has no ASSIGN clause`,
);

export const unknownLiteralPrefix = error(
  "literal-prefix",
  (prefix: string) => `a literal with the prefix ${prefix} cannot stand here`,
);

export const badCurrency = error("currency-sign", (sign: string) => ({
  message: `"${sign}" cannot be the currency sign`,
  hint: "it must be one character that has no other meaning in a PICTURE",
}));

export const symbolicCount = error(
  "symbolic-count",
  (names: number, ordinals: number) =>
    `each symbolic character needs one position, but the counts are ${names} and ${ordinals}`,
);

export const unknownDevice = error("unknown-device", (name: string, known: string[]) => ({
  message: `${name} is neither a mnemonic nor a device of this dialect`,
  hint: didYouMean(name, known),
}));

export const wrongDevice = error(
  "wrong-device",
  (name: string, verb: string) => `${name} is not a device that ${verb} can use`,
);

export const notASwitch = error(
  "not-a-switch",
  (name: string) => `${name} is not a switch, so it has no status`,
);

export const incompleteCondition = error("incomplete-condition", () => ({
  message: "this condition has nothing to compare with",
  hint: "the first relation of a condition needs a subject, an operator and an object",
}));

export const objectCount = error(
  "object-count",
  (objects: number, subjects: number) =>
    `this WHEN needs an object for each subject of its EVALUATE, but has ${objects} for ${subjects}`,
);

export const objectMismatch = error(
  "object-mismatch",
  (subject: string) => `this object cannot match its subject, which is ${subject}`,
);

export const otherLanguage = error("other-language", (language: string) => ({
  message: `ENTER ${language} leads into code that is not COBOL`,
  hint: "replace it by a CALL, and supply the routine as a program",
}));

export const storeIntoConstant = error("store-into-constant", (name: string) => ({
  message: `${name} is in the Constant Section, so nothing can be stored into it`,
  hint: "declare it in the Working-Storage Section",
}));

export const notADeclaration = error(
  "not-a-declaration",
  (what: string) => `${what} declares nothing, so it cannot stand in the Data Division`,
);

export const badEmbeddedOperand = error("bad-embedded-operand", (operand: string) => ({
  message: `${operand} cannot be passed to the port`,
  hint: "move the value to an item first, and name that in the command",
}));

export const unknownResponse = error(
  "unknown-response",
  (name: string) => `the number of the CICS condition ${name} is not known`,
);

export const handlerNotTaken = warning("handler-not-taken", () => ({
  message: "a port cannot jump to the paragraphs that this HANDLE command names",
  hint: "test EIBRESP or EIBAID after each command instead",
}));

export const unknownEmbedded = error(
  "unknown-embedded-language",
  (language: string) => `EXEC ${language} cannot be converted; only EXEC SQL and EXEC CICS can`,
);
