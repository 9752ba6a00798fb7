/** Lines that can be told for COBOL before the format is known. Their tabs must be expanded. */

/** A sequence area and a blank indicator, or nothing, and then the start of the text. */
function startingWith(text: string): RegExp {
  return new RegExp(`^(?:[^*/].{5}(?:(?<=[\\d ]{6})| )|\\d{1,5} )? *(?:${text})`, "i");
}

export const programHeader = startingWith(
  "(?:IDENTIFICATION|ID|CONTROL) +DIVISION *(?:\\.|$| {8})|PROGRAM-ID *[. ]",
);

export const laterHeader = startingWith(
  "(?:ENVIRONMENT|DATA|PROCEDURE) +DIVISION *(?:\\.|$| USING| GIVING| RETURNING| CHAINING| {8})|" +
    "(?:CONFIGURATION|WORKING-STORAGE|LINKAGE|FILE|INPUT-OUTPUT) +SECTION *\\.",
);

export const procedureHeader = startingWith("PROCEDURE +DIVISION\\b");
export const endProgram = startingWith("END +PROGRAM +\\S+ *\\.");

export const copyOrReplace = startingWith(
  "REPLACE *(?:==|$| {8}| LEADING| TRAILING)|COPY +\\S+(?:\\. *$|\\. {8}| *$| +(?:REPLACING|OF|IN)\\b)",
);

/** A data or file entry. */
export const entry = startingWith(
  "(?:0?[1-9]|[1-4]\\d|66|77|78|88) +[\\w$:(][\\w$:()-]*(?: *\\. *$|\\. {8}| +(?:PIC|PICTURE|VALUES?|VA|REDEFINES|OCCURS|USAGE|COMP\\S*|SIZE|SZ|COPY)\\b)|" +
    "[FSR]D +[\\w$-]+|SELECT +(?:OPTIONAL +)?[\\w$-]+(?: +ASSIGN| *$| {8})",
);

/** A clause of a SELECT on a line of its own, or an entry of a screen. */
export const clause = startingWith(
  "(?:ORGANIZATION|ACCESS(?: +MODE)?)(?: +IS)? +(?:INDEXED|RELATIVE|(?:LINE +)?SEQUENTIAL|RANDOM|DYNAMIC)\\b|" +
    "ALTERNATE +(?:RECORD|KEY) |[0-4]?\\d +(?:(?:LINE|COL|COLUMN) +(?:\\d|PLUS)|BLANK +(?:SCREEN|LINE))",
);

/** A statement that is rarely the start of a line of prose. */
export const statement = startingWith(
  "(?:MOVE|ADD) +\\S.* TO +\\S|PERFORM +\\S|DISPLAY +[\"'(]|DISPLAY +[\\w$-]+ *\\.? *$|GO +TO +\\S|COMPUTE +\\S|" +
    "STOP +RUN|GOBACK|EXIT *(?:\\.|PROGRAM)|CALL +[\"']|OPEN +(?:INPUT|OUTPUT|I-O|EXTEND) |END-(?:IF|PERFORM)",
);

/** Shorter than any limit, so that a hostile line cannot make the patterns slow. */
export const landmarkWidth = 160;
