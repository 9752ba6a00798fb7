import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";

/** One file F with the record R and the status S, whose second byte is also the number E. */
const file = (clauses, { record = "01 R PIC X(4).", fd = "", data = "" } = {}) => ({
  environment: `SELECT ${clauses} STATUS S.`,
  files: `FD F ${fd}.\n${record}`,
  data: `01 S. 05 PIC X. 05 E PIC X COMP-X.\n${data}`,
});
const write = 'OPEN OUTPUT F. WRITE R FROM "AB". CLOSE F.';
const readAll =
  'OPEN INPUT F. PERFORM UNTIL S NOT = "00" READ F NOT AT END DISPLAY "[" R "]" END-READ END-PERFORM.';
const keyed = { record: "01 R. 05 A PIC X. 05 B PIC X. 05 C PIC X." };
const twoUsers = (mode) => ({
  environment: ["F", "G"]
    .map(
      (name) =>
        `SELECT ${name} ASSIGN "D" INDEXED ACCESS DYNAMIC RECORD KEY ${name}-KEY ${mode} STATUS S.`,
    )
    .join("\n"),
  files: "FD F. 01 F-KEY PIC X.\nFD G. 01 G-KEY PIC X.",
  data: "01 S. 05 PIC X. 05 E PIC X COMP-X.",
});
const fill = 'OPEN OUTPUT F. WRITE F-KEY FROM "1". CLOSE F. MOVE "1" TO F-KEY G-KEY.';
const sorting = (input, output) => ({
  environment: 'SELECT W ASSIGN "W".',
  files: "SD W. 01 K PIC X.",
  procedure: `M. SORT W ASCENDING K INPUT PROCEDURE I OUTPUT PROCEDURE O. DISPLAY "AFTER " SORT-RETURN. STOP RUN.\nI. ${input}\nO. ${output}`,
});

// prettier-ignore
testRows("microfocus", [
  { about: "WITH may stand before the KEY of a READ", ...file('F ASSIGN "D" INDEXED ACCESS DYNAMIC RECORD KEY A', keyed), procedure: `${write} MOVE "AZ" TO R. OPEN INPUT F. READ F WITH KEY IS A. DISPLAY R.`, shows: "AB" },
  { about: "F53 a line loses its trailing spaces, and a control character is escaped", ...file('F ASSIGN "T" LINE SEQUENTIAL'), procedure: 'OPEN OUTPUT F. WRITE R FROM "A". WRITE R FROM X"4107". CLOSE F.', leaves: { T: "A\nA\0\x07\n" } },
  { about: "F53 lines may end either way, be too long, or lack the last end", ...file('F ASSIGN "T" LINE SEQUENTIAL'), procedure: readAll, options: { files: { T: "A\r\nBCDEFG\nH" } }, shows: "[A   ]|[BCDE]|[FG  ]|[H   ]" },
  { about: 'F53 SEQUENTIAL"LINE" makes a plain file text', before: '$SET SEQUENTIAL"LINE"', ...file('F ASSIGN "T"'), procedure: write, leaves: { T: "AB\n" } },
  { about: "F53 RECORD SEQUENTIAL stays records", before: '$SET SEQUENTIAL"LINE"', ...file('F ASSIGN "T" RECORD SEQUENTIAL'), procedure: write, leaves: { T: "AB  " } },
  { about: 'function 47 of X"91" turns the escapes of one file off', ...file('F ASSIGN "T" LINE SEQUENTIAL', { data: "01 FN PIC X COMP-X VALUE 47." }), procedure: 'OPEN OUTPUT F. WRITE R FROM X"07". CALL X"91" USING E FN F. WRITE R FROM X"1B45". CLOSE F.', leaves: { T: "\0\x07\n\x1bE\n" } },
  { about: "F54 an item names the file", ...file("F ASSIGN TO DYNAMIC N", { data: '01 N PIC X(9) VALUE "x.dat".' }), procedure: write, leaves: { "x.dat": "AB  " } },
  { about: "F54 an item that nothing declares is supplied", ...file("F ASSIGN TO DISK FROM N"), procedure: `MOVE "y" TO N. ${write}`, leaves: { y: "AB  " } },
  { about: "F54 so is a bare word that the program stores into", ...file("F ASSIGN TO N"), procedure: `MOVE "z" TO N. ${write}`, leaves: { z: "AB  " } },
  { about: "F54 EXTERNAL takes the last part of the word, and tries it as a variable", ...file("F ASSIGN TO EXTERNAL UT-S-OUTF"), procedure: write, options: { env: { OUTF: "mapped" } }, leaves: { mapped: "AB  " } },
  { about: "F54 VALUE OF FILE-ID", ...file("F ASSIGN TO DISK", { fd: "LABEL RECORDS STANDARD VALUE OF FILE-ID IS N", data: '01 N PIC X(9) VALUE "v".' }), procedure: write, leaves: { v: "AB  " } },
  { about: "F54 KEYBOARD is standard input", ...file("F ASSIGN TO KEYBOARD"), procedure: readAll, options: { stdin: "one\n" }, shows: "[one ]" },
  { about: "F55 parts of a name come from variables", ...file('F ASSIGN "$TOP\\sub"'), procedure: write, options: { env: { TOP: "data" } }, leaves: { "data/sub": "AB  " } },
  { about: "F56 OPEN EXTEND creates a missing file", ...file('F ASSIGN "T"'), procedure: "OPEN INPUT F. DISPLAY S. OPEN EXTEND F. DISPLAY S.", shows: "35|05" },
  { about: "F56 but not one that is NOT OPTIONAL", ...file('NOT OPTIONAL F ASSIGN "T"'), procedure: "OPEN I-O F. DISPLAY S.", shows: "35" },
  { about: "F56 nor under NOOPTIONAL-FILE", before: "$SET NOOPTIONAL-FILE", ...file('F ASSIGN "T"'), procedure: "OPEN I-O F. DISPLAY S.", shows: "35" },
  { about: "F57 and F58 a split key is read backwards", ...file('F ASSIGN "T" INDEXED ACCESS DYNAMIC RECORD KEY K = C A', keyed), procedure: `OPEN I-O F. WRITE R FROM "1x2". WRITE R FROM "2y1". WRITE R FROM "3z2".
MOVE "3 2" TO R. START F KEY < K. PERFORM 3 TIMES READ F PREVIOUS AT END DISPLAY S NOT AT END DISPLAY R END-READ END-PERFORM.`, shows: "1x2|2y1|10" },
  { about: "F59 a file that is open alone gives 9/065", ...twoUsers("LOCK MODE EXCLUSIVE"), procedure: `${fill} OPEN I-O F G. DISPLAY S(1:1) "/" E.`, shows: "9/065" },
  { about: "F59 without a status, an error ends the run", environment: 'SELECT F ASSIGN "T".', files: "FD F. 01 R PIC X.", procedure: "OPEN INPUT F.", fails: "the file does not exist" },
  { about: "F60 a manual lock holds until UNLOCK", ...twoUsers("LOCK MODE IS MANUAL"), procedure: `${fill} OPEN I-O F G. READ F WITH LOCK. READ G WITH LOCK. DISPLAY S.
READ G WITH IGNORE LOCK. DISPLAY S. UNLOCK F RECORDS. READ G WITH KEPT LOCK. DISPLAY S.`, shows: "9D|00|00" },
  { about: "F60 an automatic lock holds until COMMIT", ...twoUsers("LOCKING IS AUTOMATIC"), procedure: `${fill} OPEN I-O F G. READ F. READ G. DISPLAY S. COMMIT. READ G. DISPLAY S.`, shows: "9D|00" },
  { about: "F60 OPEN WITH LOCK overrides SHARING", ...twoUsers("SHARING WITH ALL OTHER"), procedure: `${fill} OPEN I-O F G. DISPLAY S. CLOSE F G. OPEN I-O F WITH LOCK. OPEN I-O G. DISPLAY S.`, shows: "00|9A" },
  { about: "F60 ROLLBACK says that it undoes nothing", procedure: "ROLLBACK.", warns: "ROLLBACK frees the record locks, but undoes no change" },
  { about: "F61 records of several sizes stay fixed", ...file('F ASSIGN "T"', { record: "01 R PIC XX. 01 L PIC X(4)." }), procedure: `MOVE SPACES TO L. ${write}`, leaves: { T: "AB  " } },
  ...[["RECORDING MODE V", ""], ["", '$SET RECMODE"V"']].map(([fd, before]) => ({ about: `F61 and F63 ${fd}${before} gives a header and a prefix`, before, ...file('F ASSIGN "T"', { fd, record: "01 R PIC XX. 01 L PIC X(4).", data: "01 D. 05 Z PIC X(8) COMP-X. 05 PIC X(8)." }), procedure: `${write} CALL "CBL_CHECK_FILE_EXIST" USING "T" D. IF Z > 128 AND Z <= 136 DISPLAY "HEADED". OPEN INPUT F. READ F. DISPLAY R.`, shows: "HEADED|AB" })),
  { about: "F62 DELETE FILE", ...file('F ASSIGN "T"'), procedure: `${write} DELETE FILE F. DISPLAY S.`, shows: "00", leaves: {} },
  { about: "F63 a relative file marks each slot", ...file('F ASSIGN "T" RELATIVE ACCESS RANDOM RELATIVE KEY N', { record: "01 R PIC XX.", data: "01 N PIC 9 VALUE 2." }), procedure: write, leaves: { T: "\0\0\r\0AB\r\n" } },
  { about: "F64 a printer file is text", ...file('F ASSIGN TO PRINTER "P"'), procedure: 'OPEN OUTPUT F. WRITE R FROM "A" BEFORE 2. WRITE R FROM "B" AFTER PAGE. CLOSE F.', leaves: { P: "A\n\n\fB\n" } },
  { about: "F51 16 in SORT-RETURN stops a sort at RELEASE", ...sorting('MOVE 16 TO SORT-RETURN. RELEASE K. DISPLAY "IN".', 'DISPLAY "OUT".'), shows: "AFTER +0016" },
  { about: "F51 and at RETURN", ...sorting("RELEASE K.", 'DISPLAY "OUT". MOVE 16 TO SORT-RETURN. RETURN W AT END CONTINUE END-RETURN DISPLAY "ON".'), shows: "OUT|AFTER +0016" },
]);

test.run();
