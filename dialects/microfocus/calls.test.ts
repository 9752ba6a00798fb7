import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../corpus/rows.js";
import { program, runCobol } from "../../corpus/testing.js";
import { convert } from "../../index.js";

const dialect = "microfocus";
const sub = (parts) => ({ "sub.cob": { name: "SUB", ...parts } });
const whole = (text) => `${text.replace(/^/gm, "       ")}\n`;
const numbered = "01 RES PIC X COMP-X VALUE 9. 01 FN PIC X COMP-X.";
const stream = `01 H PIC X(4). 01 AT-BYTE PIC X(8) COMP-X VALUE 0. 01 N PIC X(4) COMP-X VALUE 5.
01 FLAGS PIC X COMP-X VALUE 0. 01 B PIC X(5) VALUE "HELLO".`;

// prettier-ignore
testRows(dialect, [
  { about: "F34 programs with one PROGRAM-ID go by their files", data: '01 N PIC X(5) VALUE "OLD".', procedure: 'CALL "PAY". CALL "OLD". CALL N.', others: { "old.cob": { name: "PAY", procedure: 'DISPLAY "OLD".' }, "pay.cob": { name: "PAY", procedure: 'DISPLAY "NEW".' } }, shows: "NEW|OLD|OLD", warns: "another program is named PAY too, so this one is old, after its file" },
  { about: "F34 the name of a file comes before a PROGRAM-ID", procedure: 'CALL "B". CALL "A".', others: { "a.cob": { name: "B", procedure: 'DISPLAY "A".' }, "b.cob": { name: "C", procedure: 'DISPLAY "B".' } }, shows: "B|A" },
  { about: "F34 a program keeps its PROGRAM-ID though its file has another's name", procedure: 'CALL "PING". CALL "PONG".', others: { "PING.cob": { name: "PING", procedure: 'DISPLAY "A".' }, "z/PING.cob": { name: "PONG", procedure: 'DISPLAY "B".' } }, shows: "A|B" },
  { about: "F35 an ENTRY has its own parameters, shares the data, and is passed when run into", data: "01 N PIC 9 VALUE 4.", procedure: 'CALL "SUB". CALL "ADD-ON" USING N.', others: sub({ data: "01 TOTAL PIC 9 VALUE 0.", linkage: "01 L PIC 9.", procedure: 'ADD 1 TO TOTAL.\nENTRY "SHOW". DISPLAY TOTAL. GOBACK.\nENTRY "ADD-ON" USING L. ADD L TO TOTAL. DISPLAY TOTAL. GOBACK.' }), shows: "1|5" },
  { about: "F30 a procedure pointer reaches an ENTRY", data: "01 P PROCEDURE-POINTER.", procedure: 'SET P TO ENTRY "SIDE". CALL P.', others: sub({ procedure: 'GOBACK.\nENTRY "SIDE". DISPLAY "SIDE".' }), shows: "SIDE" },
  { about: "F33 RETURN-CODE passes through a program that never names it", procedure: 'CALL "MID". DISPLAY RETURN-CODE. MOVE 0 TO RETURN-CODE.', others: { ...sub({ procedure: "MOVE 12 TO RETURN-CODE. GOBACK." }), "mid.cob": { name: "MID", procedure: 'CALL "SUB".' } }, shows: "+0000000012" },
  { about: "F33 RETURNING, or a convention with bit 2, leaves RETURN-CODE alone", environment: "SPECIAL-NAMES. CALL-CONVENTION 4 IS QUIET.", data: "01 N PIC 9.", procedure: 'CALL "SUB" GIVING N. CALL QUIET "SUB". IF RETURN-CODE = 0 DISPLAY N.', others: sub({ procedure: "EXIT PROGRAM RETURNING 7." }), shows: "7" },
  { about: "F34 RETURNING ADDRESS OF", linkage: "01 L PIC XX.", procedure: 'CALL "SUB" USING BY VALUE 1 SIZE 4 RETURNING ADDRESS OF L. DISPLAY L.', others: sub({ data: '01 W PIC XX VALUE "OK".', procedure: "GOBACK RETURNING ADDRESS OF W." }), shows: "OK" },
  { about: "F34 a program is found by its file, and by a path to it", data: '01 N PIC X(20) VALUE "C:\\BIN\\other.gnt".', procedure: 'CALL "UTL\\OTHER". CALL N.', others: { "other.cob": { name: "INNER-NAME", procedure: 'DISPLAY "IN".' } }, shows: "IN|IN" },
  { about: "F36 a Local-Storage header alone allows recursion", procedure: 'CALL "SUB".', others: { "sub.cob": whole('PROGRAM-ID. SUB.\nWORKING-STORAGE SECTION.\n01 N PIC 9 VALUE 0.\nLOCAL-STORAGE SECTION.\n01 L PIC 9.\nPROCEDURE DIVISION.\nADD 1 TO N. MOVE N TO L. IF N < 3 CALL "SUB". DISPLAY L.') }, shows: "3|2|1" },
  { about: "F52 CHAIN starts a new run with copies of its arguments", data: '01 A PIC XX VALUE "HI".', procedure: 'CHAIN "SUB" USING A. DISPLAY "NOT HERE".', others: { "sub.cob": whole('PROGRAM-ID. SUB.\n01 B PIC XX.\n01 C PIC X VALUE "!".\nPROCEDURE DIVISION CHAINING B C.\nDISPLAY B C. STOP RUN.') }, shows: "HI!" },
  { about: "a call prototype is passed over", before: "PROGRAM-ID. SUB IS EXTERNAL.\nPROCEDURE DIVISION.\nEND PROGRAM SUB.", procedure: "DISPLAY 1.", shows: "1" },
  { about: "F67 CBL_TOUPPER and CBL_TOLOWER change the first bytes", data: '01 T PIC X(4) VALUE "ab1c".', procedure: 'CALL "CBL_TOUPPER" USING T BY VALUE LENGTH OF T. CALL "CBL_TOLOWER" USING T BY VALUE 1. DISPLAY T.', shows: "aB1C" },
  ...[["AND", "008"], ["OR", "014"], ["XOR", "006"], ["EQ", "249"], ["IMP", "251"]].map(([name, shows]) => ({ about: `F67 CBL_${name} stores into its second operand`, data: "01 A PIC X COMP-X VALUE 12. 01 B PIC X COMP-X VALUE 10.", procedure: `CALL "CBL_${name}" USING A B BY VALUE 1. DISPLAY B.`, shows })),
  { about: "F67 CBL_NOT leaves RETURN-CODE alone", data: "01 B PIC X COMP-X VALUE 10.", procedure: 'MOVE 3 TO RETURN-CODE. CALL "CBL_NOT" USING B BY VALUE 1. IF RETURN-CODE = 3 DISPLAY B. STOP RUN 0.', shows: "245" },
  { about: "F67 a routine needs its arguments", data: "01 T PIC X.", procedure: 'CALL "CBL_TOUPPER" USING T.', fails: "CBL_TOUPPER needs 2 arguments" },
  { about: "F68 files are copied, renamed and deleted", data: "01 S PIC 9(5).", procedure: `CALL "CBL_COPY_FILE" USING "a more" "b". CALL "CBL_RENAME_FILE" USING "b" "c". CALL "CBL_DELETE_FILE" USING "a".
CALL "CBL_DELETE_FILE" USING "a" RETURNING S. DISPLAY S.`, options: { files: { a: "text" } }, shows: "14605", leaves: { c: "text" } },
  { about: "F68 a file is not copied onto itself", data: "01 S PIC 9(5).", procedure: 'CALL "CBL_COPY_FILE" USING "a" "a" RETURNING S. DISPLAY S.', options: { files: { a: "text" } }, shows: "14629", leaves: { a: "text" } },
  { about: "F68 the details of a file", data: "01 D. 05 Z PIC X(8) COMP-X. 05 DD PIC X COMP-X. 05 MM PIC X COMP-X. 05 YY PIC XX COMP-X. 05 PIC X(4).", procedure: 'CALL "CBL_CHECK_FILE_EXIST" USING "a" D. IF Z = 4 DISPLAY DD MM YY.', options: { files: { a: "text" }, clock: () => new Date(2031, 1, 3) }, shows: "00300202031" },
  { about: "F68 names are taken from the changed folder", procedure: 'CALL "CBL_CREATE_DIR" USING "d". CALL "CBL_CHANGE_DIR" USING "d". CALL "CBL_COPY_FILE" USING "a" "b".', options: { files: { "d/a": "x" } }, leaves: { "d/a": "x", "d/b": "x" } },
  { about: "F69 byte streams", data: stream, procedure: `CALL "CBL_CREATE_FILE" USING "s" 3 0 0 H. CALL "CBL_WRITE_FILE" USING H AT-BYTE N FLAGS B. CALL "CBL_CLOSE_FILE" USING H.
CALL "CBL_OPEN_FILE" USING "s" 1 0 0 H. MOVE 3 TO AT-BYTE. MOVE 2 TO N. CALL "CBL_READ_FILE" USING H AT-BYTE N FLAGS B.
MOVE 128 TO FLAGS. CALL "CBL_READ_FILE" USING H AT-BYTE N FLAGS B. IF AT-BYTE = 5 DISPLAY B.`, shows: "LOLLO", leaves: { s: "HELLO" } },
  { about: "F69 a stream that denies others is neither opened again nor deleted", data: `${stream} 01 S PIC 9(5).`, procedure: `CALL "CBL_OPEN_FILE" USING "a" 1 0 0 H. CALL "CBL_OPEN_FILE" USING "a" 1 3 0 H RETURNING S. DISPLAY S.
CALL "CBL_DELETE_FILE" USING "a" RETURNING S. DISPLAY S.`, options: { files: { a: "x" } }, shows: "14657|14657", leaves: { a: "x" } },
  { about: "F69 allocated memory can be freed once", data: "01 P POINTER. 01 S PIC 999.", linkage: "01 L PIC X(3).", procedure: `CALL "CBL_ALLOC_MEM" USING P BY VALUE 3 0. SET ADDRESS OF L TO P. MOVE "ABC" TO L. DISPLAY L.
PERFORM 2 TIMES CALL "CBL_FREE_MEM" USING BY VALUE P RETURNING S DISPLAY S END-PERFORM.`, shows: "ABC|000|181" },
  { about: 'X"F5" and X"F4" unpack and pack bits', data: "01 B PIC X COMP-X VALUE 130. 01 R. 05 T PIC X COMP-X OCCURS 8.", procedure: 'CALL X"F5" USING B R. MOVE 1 TO T(8). CALL X"F4" USING B R. DISPLAY T(1) B.', shows: "001131" },
  { about: 'X"91" sets switches and finds programs', environment: "SPECIAL-NAMES. SWITCH 1 ON IS ONE-ON.", data: `${numbered} 01 SW PIC X(9) VALUE X"000100000000000000". 01 P. 05 PIC X COMP-X VALUE 4. 05 PIC X(65) VALUE "MAIN".`, procedure: 'MOVE 11 TO FN. CALL X"91" USING RES FN SW. MOVE 15 TO FN. CALL X"91" USING RES FN P. IF ONE-ON DISPLAY RES.', shows: "000" },
  { about: 'X"91" refuses a function that it lacks', data: numbered, procedure: 'MOVE 69 TO FN. CALL X"91" USING RES FN RES.', fails: "there is no system function 69 here" },
  { about: "any other number is a program for the host to supply", procedure: 'CALL X"B0" ON EXCEPTION DISPLAY "NONE".', shows: "NONE", warns: 'the program X"B0" is not part of this conversion' },
  { about: "F70 SYSTEM runs nothing unless the user allows it", procedure: 'SET ENVIRONMENT "COB_ALLOW_SHELL" TO "1". CALL "SYSTEM" USING Z"echo hi".', shows: "", fails: 'the shell command "echo hi" is not run', warns: "SYSTEM runs a command in a shell" },
  { about: "F70 SYSTEM gives the command's output and status", data: "01 S PIC 9.", procedure: 'CALL "SYSTEM" USING Z"echo hi && exit 3" RETURNING S. DISPLAY S.', options: { env: { COB_ALLOW_SHELL: "1" } }, shows: "hi|3" },
]);

test("F32 and F33 RETURN-CODE is the exit status at GOBACK and at STOP RUN", async () => {
  for (const ending of ["GOBACK", "STOP RUN"]) {
    const source = program({ procedure: `MOVE 8 TO RETURN-CODE. ${ending}.` });
    assert.is((await runCobol(source, { dialect })).exitCode, 8);
  }
});

test("a project carries only the routines that it calls", async () => {
  const content = program({ data: "01 T PIC X.", procedure: 'CALL "CBL_NOT" USING T BY VALUE 1.' });
  const { files } = await convert([{ name: "main.cob", content }], { dialect, prettier: false });
  assert.equal(
    files.map(({ path }) => path).filter((path) => path.includes("library")),
    ["runtime/library/bytes.ts", "runtime/library/routine.ts"],
  );
});

test.run();
