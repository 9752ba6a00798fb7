import { error, note, warning } from "../diagnostics/diagnostic.js";

export const overLimit = error("over-limit", (what: string, limit: number) => ({
  message: `the source has more than ${limit.toLocaleString("en-US")} ${what}`,
  hint: "the limits are listed in docs/sources.md",
}));

export const badIndicator = error("bad-indicator", (indicator: string) => ({
  message: `${JSON.stringify(indicator)} in column 7 is not an indicator`,
  hint: "if the text is not laid out in columns, name its format with --format",
}));

export const formatNotInDialect = error(
  "unknown-format",
  (format: string, known: readonly string[]) => ({
    message: `this dialect has no ${format} format`,
    hint: `its formats are: ${known.join(", ")}`,
  }),
);

export const nothingToContinue = error(
  "stray-continuation",
  () => "this continuation line has no line of program text before it",
);

export const unclosedLiteral = error("unclosed-literal", (margin: number | undefined) => ({
  message: "this literal has no closing quote",
  hint:
    margin === undefined
      ? undefined
      : `text ends at column ${margin}; continue the literal with "-" in column 7 and a quote, or use --format variable for longer lines`,
}));

export const paddedLiteral = warning("padded-literal", () => ({
  message: "the spaces at the end of this line count as part of the continued literal",
  hint: "the next line ends in spaces too; if an editor or a transfer added them, remove them",
}));

export const badHexLiteral = error(
  "bad-hex-literal",
  () => "a hexadecimal literal must hold pairs of the digits 0-9 and A-F",
);

export const wrongDecimalPoint = error(
  "wrong-decimal-point",
  () => "under DECIMAL-POINT IS COMMA a number is written with a comma",
);

export const unclosedExec = error("unclosed-exec", () => "this EXEC has no END-EXEC");

export const unknownDirective = error(
  "unknown-directive",
  (text: string) => `this dialect has no directive "${text}"`,
);

export const oddHexLiteral = warning(
  "odd-hex-literal",
  (digits: string) => `this literal has an odd number of digits, and is read as X"${digits}"`,
);

export const copyPeriodAssumed = warning(
  "period-assumed",
  () => "this COPY statement has no period, and is taken to end with its line",
);

export const unfinishedStatement = error("unfinished-statement", (verb: string) => ({
  message: `this ${verb} statement does not end`,
  hint: "it needs a period, and each == needs its closing ==",
}));

export const expected = error(
  "bad-copy-or-replace",
  (what: string, found: string | undefined) => `expected ${what}, but found ${found ?? "a period"}`,
);

export const copybookNotFound = error(
  "copybook-not-found",
  (name: string, tried: readonly string[], guess?: string) => ({
    message: `copybook ${name} was not found`,
    hint: `looked for ${tried.join(", ")}; add its folder with --copy-dir${guess ? `, or ${guess}` : ""}`,
    subject: name,
  }),
);

export const recursiveCopy = error(
  "recursive-copy",
  (name: string) => `copybook ${name} copies itself`,
);

export const nestedCopy = warning(
  "nested-copy",
  () => "this dialect allows no COPY in a copybook; the text is copied all the same",
);

export const emptySelection = error(
  "empty-copy-range",
  (name: string) => `no line of ${name} has a sequence number in this range`,
);

export const textAround = note(
  "text-around-program",
  (lines: number, side: "before" | "after") =>
    `${lines} ${lines === 1 ? "line" : "lines"} ${side} the program ${lines === 1 ? "is" : "are"} not COBOL, and kept as a comment`,
);

export const textAfterEnd = warning(
  "text-after-end-mark",
  () => "an end-of-file mark stands here, and the text after it is not read",
);

export const longLines = note("long-lines", () => ({
  message: "program text runs past column 72, so lines are read to their end",
  hint: "use --format fixed to cut them there",
}));

export const textPastMargin = warning("text-past-margin", (text: string) => ({
  message: `${JSON.stringify(text)} stands past column 72 and is not read`,
  hint: "use --format variable to read whole lines, or --format fixed to confirm",
}));

export const guessedEncoding = warning(
  "guessed-encoding",
  (character: string, encoding: string) => ({
    message: `the file does not state its code page; read as ${encoding}, this literal holds ${character}`,
    hint: `confirm with --encoding ${encoding}, or name another, such as cp437, cp850, windows-1252 or cp037`,
  }),
);

export const undecodable = error("undecodable-text", (encoding: string) => ({
  message: `this literal holds bytes that are no character in ${encoding}`,
  hint: "name the file's code page with --encoding",
}));

export const noCodePage = error("no-code-page", (character: string) => ({
  message: `${character} does not fit in one byte of storage beside the program's other characters`,
  hint: "with --encoding latin1, each byte of the file is one character",
}));

export const chosenCodePage = warning("chosen-code-page", (page: string) => ({
  message: `to hold this literal, text is stored in ${page}`,
  hint: "programs that share such text must agree; name one for all, as in -O CODEPAGE=cp850",
}));

export const unknownEncoding = error("unknown-encoding", (name: string) => ({
  message: `there is no encoding "${name}"`,
  hint: "some are utf-8, utf-16le, latin1, windows-1252, cp437, cp850, cp865, cp037 and cp500",
}));
