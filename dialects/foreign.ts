import type { Token } from "../core/source/token.js";

/**
 * Words that give away a construct which only some dialects have, by the dialects that have it.
 * They are consulted only where parsing has failed. `ansi` stands for COBOL-85 and later.
 */
const marks: Record<string, string> = {
  b6700: `ACTUAL KEY, FILE-LIMIT, FILE-LIMITS, DISPLAY-1, UPPER-BOUND, UPPER-BOUNDS, LOWER-BOUND,
    LOWER-BOUNDS, TODAYS-DATE, MONITOR, DUMP, SEEK, EXIT HERE, CLOSE HERE, CRUNCH, SAVE-FACTOR, MOD,
    DIV, DATA-BASE SECTION, CONTROL-POINT, CAUSE, AWAIT, DISKPACK, I-O SECTION, PREPARED FOR, VA, OC,
    SZ, CHANNEL, [, COMPILETIME, MYSELF`,
  multics: `CONTROL DIVISION, CATALOG-NAME, CATALOGUE-NAME, COMP-7, COMP-8, COMPUTATIONAL-7,
    COMPUTATIONAL-8, END COBOL, STREAM, OBJECT SIGN, FLR, VLR, SPANNED, ATTACH-OPTIONS, SELECT EXTERNAL`,
  nd: `DO, END-DO, ELSE-IF, EXIT-DO, EXIT-ALL-DO, WHILE, IMPORT, EXPORT, BLANK SCREEN, RESET SCREEN,
    ACCEPT-ERROR, MULTI-USER-MODE, CPU-TIME, TEXT-FILE, SYNC-2, SYNCHRONIZED-2`,
  microfocus: `TYPEDEF, PROCEDURE-POINTER, ENTRY, COMMAND-LINE, DELETE FILE, LENGTH OF, CHAIN, &,
    READY TRACE, CLASS-ID`,
  compaq: `IDENT, DESCRIPTOR, WITH CONVERSION, VALUE EXTERNAL, SUCCESS, FAILURE,
    REFERENCE OF, RMS-STS, OPTIONS`,
  ansi: `END-IF, END-READ, END-WRITE, END-REWRITE, END-DELETE, END-START, END-RETURN, END-ADD,
    END-SUBTRACT, END-MULTIPLY, END-DIVIDE, END-COMPUTE, END-CALL, END-STRING, END-UNSTRING,
    END-SEARCH, END-PERFORM, END-EVALUATE, EVALUATE, INITIALIZE, FUNCTION, CONVERTING, WITH TEST,
    NOT ON SIZE ERROR, NOT SIZE ERROR, NOT AT END, NOT INVALID, NOT ON OVERFLOW, NOT ON EXCEPTION,
    PACKED-DECIMAL, BINARY, GOBACK, THEN, TRUE, PERFORM UNTIL, PERFORM VARYING,
    FOR DEBUGGING`,
  "b6700 multics": "CONSTANT SECTION",
  "b6700 microfocus": "ID DIVISION, OTHERWISE, COMP-4, COMPUTATIONAL-4",
  "b6700 multics microfocus": "EXAMINE, EQUALS, EXCEEDS, UNEQUAL",
  "b6700 multics compaq": "APPLY",
  "b6700 nd microfocus": "RECORDING",
  "b6700 multics nd microfocus compaq": "COMP-1, COMP-2, COMPUTATIONAL-1, COMPUTATIONAL-2",
  "b6700 multics microfocus compaq": "COMP-5, COMPUTATIONAL-5",
  "multics microfocus": "COMP-6, COMPUTATIONAL-6, TRANSFORM",
  "nd microfocus": "EXHIBIT",
  "nd microfocus compaq": "COMP-3, COMPUTATIONAL-3, UNLOCK",
  "microfocus compaq": `COMP-X, COMPUTATIONAL-X, SCREEN SECTION, LOCK MODE, EXEC, BINARY-CHAR,
    BINARY-SHORT, BINARY-LONG, BINARY-DOUBLE`,
};

/** These have all that is marked for `ansi`. */
const basedOn85 = ["microfocus", "compaq"];

export interface ForeignConstruct {
  construct: string;
  dialects: string[];
}

/** The construct of other dialects that starts at `index`, if it reaches as far as the token `reach`. */
export function foreignConstruct(
  tokens: readonly Token[],
  index: number,
  reach: number,
  dialect: string,
): ForeignConstruct | undefined {
  for (const [owners, list] of Object.entries(marks)) {
    const dialects = owners.split(" ");
    if (dialects.includes(dialect) || (owners === "ansi" && basedOn85.includes(dialect))) continue;
    const construct = list.split(/,\s+/).find((mark) => {
      const words = mark.split(" ");
      const matches = words.every((word, step) => wordOf(tokens[index + step]) === word);
      return matches && index + words.length > reach;
    });
    if (construct) return { construct, dialects };
  }
  return undefined;
}

function wordOf(token: Token | undefined): string | undefined {
  if (token?.kind === "embedded") return "EXEC";
  return token?.kind === "word" || token?.kind === "symbol" ? token.text : undefined;
}
