/** Something in a source that only some dialects would hold. */
export interface Mark {
  dialects: string[];
  weight: number;
  pattern: RegExp;
}

/** The program names its machine. */
const certain = 20;
/** Syntax that the other dialects lack. */
export const strong = 3;
/** A habit, or syntax that others may accept. */
const weak = 1;
/** It breaks a tie, and proves nothing by itself. */
export const layout = 0.5;

type Row = [dialects: string, weight: number, ...patterns: string[]];

const computer = "(?:SOURCE|OBJECT)-COMPUTER \\.";
const comp = "COMP(?:UTATIONAL)?";

/**
 * These match a program's tokens, with one space between them. A name that the program declares
 * is in lower case, so that it is never taken for a keyword. A literal has no spaces.
 */
const constructs: Row[] = [
  ["b6700", certain, `${computer} (?:BURROUGHS|B-?[5-7]\\d00|B [5-7]\\d00)`],
  ["multics", certain, `${computer} (?:MULTICS|LEVEL-68|HIS-SERIES-60)`],
  ["nd", certain, `${computer} (?:ND|NORD)-?\\d+`],
  ["compaq", certain, `${computer} (?:VAX|ALPHA|DEC|OPENVMS|VMS|I64|COMPAQ)\\S*`],
  [
    "b6700",
    strong,
    "ACTUAL KEY|FILE-LIMITS?|SAVE-FACTOR|DISPLAY-1|(?:UPPER|LOWER)-BOUNDS?|TODAYS-DATE",
    "(?:EXIT|CLOSE) HERE|CRUNCH|SEEK|MONITOR|DATA-BASE SECTION|I-O SECTION|PREPARED FOR",
    "VA|OC|SZ|CONTROL-POINT|COMPILETIME|MYSELF|CHANNEL \\d+|TIME \\(",
    "ASSIGN (?:TO )?(?:\\d+ (?:\\* \\d+ )?\\S+|DISKPACKS?|TAPE[S79]?|READER|PUNCH|REMOTE|SORT DISK)",
    "(?<!FUNCTION )(?:MOD|DIV)|(?<!FUNCTION )(?:ABS|SQRT|ARCTAN|FIRSTONE|LN|MAX|MIN) \\(",
    "(?:PIC|PICTURE) (?:IS )?(?:[JK]9|LX)\\S*|\\[ \\S+ (?::|TO)|@ \\S+ @",
    "\\d+ \\S+ SIZE (?:IS )?\\d+|VALUE OF ID (?:IS )?\\S+ /|CLOSE \\S+ (?:WITH )?(?:RELEASE|PURGE)",
  ],
  [
    "multics",
    strong,
    `CONTROL DIVISION|DEFAULT SECTION|END COBOL|CATALOG(?:UE)?-NAME|${comp}-[78]`,
    "ORGANIZATION (?:IS )?STREAM|OBJECT (?:SIGN|IS)|ATTACH-OPTIONS|SELECT EXTERNAL",
    "ASSIGN (?:TO )?\\S+-(?:PRINTER|VIRTUAL|PREATTACHED|TAPE)|HOF IS",
    `\\d+ \\S+ (?:USAGE (?:IS )?)?${comp}-6|CALL "(?!SYS|LIB|STR|SMG|OTS|MTH|CLI)[a-z_]\\w*(?:_|\\$\\w+)"`,
  ],
  [
    "nd",
    strong,
    "END-DO|DO (?:FOR|WHILE)|ELSE-IF|EXIT-DO|EXIT-ALL-DO|IMPORT|EXPORT|ACCEPT-ERROR",
    `(?:RESET SCREEN|MULTI-USER-MODE|CPU-TIME|TEXT-FILE|SYNC-2|RECORDING (?:MODE )?(?:IS )?T)`,
    `ASSIGN (?:TO )?"[\\w()-]+:(?:DATA|SYMB|ISAM|LIST|TEXT)"`,
  ],
  [
    "microfocus",
    strong,
    '78 \\S+ VALUE|TYPEDEF|PROCEDURE-POINTER|ENTRY "\\S*|COMMAND-LINE|DELETE FILE',
    'CALL "CBL_\\S*|CALL X"\\S*|[HZ]"\\S*|LENGTH OF|ADDRESS OF|&|VALUE OF FILE-ID|CONSOLE IS CRT',
    "EXIT (?:PERFORM|PARAGRAPH|SECTION)|TO FALSE|FALSE IS|RECURSIVE|(?:GOBACK|STOP RUN) RETURNING",
    'ASSIGN (?:TO )?(?:DYNAMIC|EXTERNAL|DISK "\\S*)|AT \\d{4}|FROM ENVIRONMENT',
  ],
  [
    "compaq",
    strong,
    'IDENT "\\S*|DESCRIPTOR|WITH CONVERSION|VALUE (?:IS )?(?:EXTERNAL|REFERENCE)|REFERENCE OF',
    "(?:IS|TO|NOT) (?:SUCCESS|FAILURE)|RMS-(?:CURRENT-)?(?:STS|STV|FILENAME)|ALLOWING|REGARDLESS",
    '\\S*"(?:SYS|LIB|STR|SMG|OTS|MTH|CLI|sys|lib|str|smg)\\$\\S*|OPTIONS \\.|ERASE (?:TO END OF )?(?:SCREEN|LINE)',
    "PROCEDURE DIVISION [^.]*GIVING|APPLY (?:DEFERRED-WRITE|LOCK-HOLDING|PRINT-CONTROL|EXTENSION)",
  ],
  ["b6700 multics", strong, "CONSTANT SECTION|COMPUTE \\S+ (?:ROUNDED )?(?:FROM|EQUALS)"],
  ["b6700 compaq", strong, "VALUE OF ID"],
  ["b6700 microfocus", strong, `ID DIVISION|OTHERWISE|${comp}-4|EXAMINE|LOCAL-STORAGE`],
  ["b6700 multics microfocus", strong, "EQUALS|EXCEEDS|UNEQUAL"],
  ["b6700 multics microfocus compaq", strong, `${comp}-5`],
  ["b6700 nd microfocus compaq", strong, `${comp}-[12]`],
  ["multics microfocus", strong, `${comp}-6`],
  ["nd microfocus", strong, "EXHIBIT|(?:DISPLAY|ACCEPT) \\("],
  ["nd microfocus compaq", strong, `${comp}-3|READ \\S+ PREVIOUS`],
  [
    "microfocus compaq",
    strong,
    `${comp}-X|SCREEN SECTION|LOCK MODE|BINARY-(?:CHAR|SHORT|LONG|DOUBLE)|POINTER \\.`,
    'LINE SEQUENTIAL|RETURN-CODE|(?:ENVIRONMENT|ARGUMENT)-(?:NAME|VALUE|NUMBER)|X"\\S*|BY VALUE',
  ],
  ["b6700", weak, `(?:PIC|PICTURE) \\S+ ${comp}-[12]`, "ASSIGN (?:TO )?(?:DISK|PRINTER) \\."],
  ["nd", strong, `(?<=\\. )(?:0?1|77) \\S+ ${comp}(?= VALUE| \\. (?:0?1|77|PROCEDURE) )`],
  ["microfocus", weak, "GOBACK|COMP-X", "LINE SEQUENTIAL", "LINE SEQUENTIAL|RETURN-CODE"],
  ["microfocus", weak, "PROCEDURE DIVISION \\. (?:DISPLAY|MOVE|PERFORM|ACCEPT|OPEN|CALL|COMPUTE)"],
  ["microfocus", strong, "(?<=^ )(?:PROGRAM-ID|ENVIRONMENT|DATA|WORKING-STORAGE|SELECT|PROCEDURE)"],
  ["multics compaq", strong, "(?<=\\. \\d\\d? )[a-z][\\w-]*\\$\\S*"],
  ["multics microfocus compaq", strong, "(?<=\\. \\d\\d? )[a-z][\\w$-]*_\\S*"],
  ["b6700", strong, "(?:PIC|PICTURE) (?:IS )?9[9()\\d]*-9\\S*"],
  ["b6700 multics", strong, "(?:PIC|PICTURE) (?:IS )?[Z9]+:9\\S*"],
  // What came after COBOL-74 speaks against the dialects that came before.
  ["ansi multics nd microfocus compaq", strong, "END-IF"],
  ["ansi multics microfocus compaq", strong, "END-(?:PERFORM|READ|WRITE|ADD|COMPUTE|CALL)"],
  ["ansi microfocus compaq", strong, "EVALUATE|INITIALIZE|FUNCTION|END PROGRAM"],
];

/** These match the lines of a source. */
const lines: Row[] = [
  [
    "b6700",
    2 * strong,
    "(?:.{6} ?)?\\$\\$? *(?:RESET|POP) .*",
    "(?:.{6} ?)?\\$\\$? *SET .*\\b(?:ANSI74|B2500|B5700|USASI|OMIT|LINEINFO|OLDNOT|SAVE|SINGLE)\\b.*",
  ],
  ["b6700", weak, '(?:.{6} ?)?\\$ SET (?:LIST|FREE)\\b(?!["(]).*'],
  [
    "microfocus",
    2 * strong,
    "(?:.{6})? *\\$ *IF .*",
    "(?:.{6})? *\\$ *SET .*\\b(?:SOURCEFORMAT|(?:NO)?(?:IBMCOMP|TRUNC|OSVS|ODOSLIDE)|ANS85|MF|CONSTANT|ADDRSV|GNT|LINKCOUNT|DEFAULTBYTE|PERFORM-TYPE|SIGN|DIALECT|CHARSET)\\b.*",
  ],
  ["b6700 microfocus", strong, ".{6}\\$.*"],
  ["microfocus", weak, "[^\"'\\n]*\\*> .*"],
  ["nd", 2 * strong, "% *TAB .*"],
  ["multics", strong, "(?:da|d|a)\\*.*"],
  [
    "compaq",
    strong,
    "\\\\[A-Z][ \\t].*",
    "\\*DC SET .*",
    '.*\\bCOPY +"[^"\\n]*(?:\\.LIB"|" +FROM +DICTIONARY).*',
  ],
  [
    "b6700",
    strong,
    '(?:.{6})? +(?:\\d\\d?|FD|SD) +[\\w-]+ +COPY +".*',
    "(?:.{6})? +COPY +\\S+ +(?:FROM|THRU) +\\d.*",
  ],
  // Lines without columns are what one compiler expects, and what the others must be told of.
  ["multics microfocus compaq", layout, " {0,5}(?:IDENTIFICATION|PROCEDURE) +DIVISION\\b.*"],
  ["compaq", layout, " {0,5}PROCEDURE +DIVISION\\b.*"],
  ["ansi b6700 multics nd microfocus", layout, "[\\w ]{6} {1,5}PROCEDURE +DIVISION\\b.*"],
];

function compile(rows: Row[], wrap: (pattern: string) => RegExp): Mark[] {
  return rows.flatMap(([dialects, weight, ...patterns]) =>
    patterns.map((pattern) => ({ dialects: dialects.split(" "), weight, pattern: wrap(pattern) })),
  );
}

export const constructMarks = compile(constructs, (body) => new RegExp(`(?<= )(?:${body})(?= )`));
export const lineMarks = compile(lines, (body) => new RegExp(`^(?:${body})$`, "im"));

/** These match the name of the source, or that of a copybook which it uses. */
export const nameMarks = compile(
  [
    ["multics", strong, "\\.incl\\.cobol"],
    ["nd", strong, "[.:]symb"],
  ],
  (body) => new RegExp(`${body}$`, "i"),
);
