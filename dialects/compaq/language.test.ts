import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../corpus/rows.js";
import { outputOf, runCobol } from "../../corpus/testing.js";

/** Shows the bytes of R in hexadecimal. */
const bytes = (record, procedure = "") => ({
  data: `01 R.\n${record}\n01 I PIC 99.\n01 B PIC 999.\n01 H PIC X(16) VALUE "0123456789ABCDEF".`,
  procedure: `${procedure} PERFORM VARYING I FROM 1 BY 1 UNTIL I > FUNCTION LENGTH (R)
COMPUTE B = FUNCTION ORD (R (I:1)) - 1
DISPLAY H (FUNCTION INTEGER (B / 16) + 1:1) H (FUNCTION MOD (B 16) + 1:1) NO ADVANCING
END-PERFORM. DISPLAY " ".`,
});
const length = (record) => ({
  data: `01 R.\n${record}\n01 N PIC 99.`,
  procedure: "COMPUTE N = FUNCTION LENGTH (R). DISPLAY N.",
});
const special = (clauses) => `CONFIGURATION SECTION.\nSPECIAL-NAMES.\n${clauses}.`;
const giving = (name, procedure) => `IDENTIFICATION DIVISION.\nPROGRAM-ID. ${name}.\nDATA DIVISION.
WORKING-STORAGE SECTION.\n01 R PIC S9(9) COMP.\nPROCEDURE DIVISION GIVING R.\nP.\n\t${procedure}\n`;

test("C20 the GIVING item of a main program is its exit status: 0 if it is odd", async () => {
  const status = async (procedure) =>
    (await runCobol(giving("MAIN", procedure), { dialect: "compaq" })).exitCode;
  assert.is(await status("MOVE 65537 TO R. STOP RUN."), 0);
  assert.is(await status("MOVE 44 TO R."), 1);
  assert.is(await status("MOVE 0 TO R."), 1);
});

test("C01 C02 C05 C06 a program in terminal format, with IDENT and OPTIONS", async () => {
  const source = `IDENTIFICATION DIVISION.
PROGRAM-ID. two_words INITIAL WITH IDENT "V1".
AUTHOR. NOBODY.
OPTIONS.
    ARITHMETIC IS NATIVE.
PROCEDURE DIVISION.
* A comment.
EMPTY.
START_HERE.
\tDISPLAY "A ${"".padEnd(70)}".${"".padEnd(9)}DISPLAY "SHORT
-\t"ENED".
\\A\tDISPLAY "A LINE".
\\B\tDISPLAY "B LINE".
END PROGRAM TWO-WORDS.
`;
  const output = await outputOf(source, {
    dialect: "compaq",
    compilerOptions: { CONDITIONALS: "B" },
  });
  assert.is(output.replace(/ +\n/g, "\n"), "A\nSHORTENED\nB LINE\n");
});

testRows("compaq", [
  {
    about: "C03 C04 names and literals",
    data: "01 APP$K_N PIC $$9.\n01 F COMP-2 VALUE 1.5E3.\n01 N PIC 9(4).",
    procedure: `MOVE 7 TO app$k-n. MOVE F TO N. DISPLAY APP$K_N 'a''b' x'41' N.`,
    shows: " $7a'bA1500",
  },
  {
    about: "C05 a CALL finds a program in any case, and with _ for -",
    data: '01 P PIC X(9) VALUE "sub_one".',
    procedure: 'CALL "sub_one". CALL P.',
    others: { "a.cob": { name: "Sub-One", procedure: 'DISPLAY "IN". EXIT PROGRAM.' } },
    shows: "IN|IN",
  },
  {
    about: "C06 pictures reach 31 digits",
    data: `01 A PIC 9(31) VALUE ${"3".repeat(31)}.\n01 B PIC S9(31) COMP.`,
    procedure: "COMPUTE B = A * 3. MOVE B TO A. DISPLAY A.",
    shows: "9".repeat(31),
  },
  {
    about: "C07 C08 COPY takes a file specification, or a dictionary record",
    data: 'COPY "SRC:[LIB]ONE.CPY;3".\nCOPY "CDD$TOP.PAY.TWO" FROM DICTIONARY.',
    others: {
      "ONE.cpy": "       01 A PIC X VALUE '1'.\n",
      "TWO.cpy": "       01 B PIC X VALUE '2'.\n",
    },
    procedure: "DISPLAY A B.",
    shows: "12",
  },
  {
    about: "C08 a dictionary record without a copybook is an error",
    data: 'COPY "CDD$TOP.PAY.GONE" FROM DICTIONARY.',
    fails: "GONE",
  },
  {
    about: "C09 COMP is low byte first, in 2, 4 or 8 bytes",
    ...bytes(
      "03 PIC S9 COMP VALUE -2.\n03 PIC 9(4)V9 BINARY VALUE 25.8.\n03 PIC 9(10) COMP VALUE 1.",
    ),
    shows: "FEFF020100000100000000000000",
  },
  {
    about: "C10 COMP is cut to its storage, but SIZE ERROR follows the picture",
    data: "01 A PIC S9(4) COMP.",
    procedure: `MOVE 32767 TO A. DISPLAY A WITH CONVERSION.
COMPUTE A = 10000 ON SIZE ERROR DISPLAY "SIZE".`,
    shows: " 32767|SIZE",
  },
  {
    about: "C10 TRUNCATE cuts to the picture",
    data: "01 A PIC S9(4) COMP.",
    procedure: "MOVE 32767 TO A. DISPLAY A WITH CONVERSION.",
    options: { compilerOptions: { TRUNCATE: true } },
    shows: " 2767",
  },
  {
    about: "C11 COMP-3",
    ...bytes("03 PIC S99 COMP-3 VALUE -12.\n03 PIC S9 COMP-3 VALUE 3.\n03 PIC 9 COMP-3 VALUE 4."),
    shows: "012D3C4F",
  },
  {
    about: "C12 C23 both signs are overpunched, and DISPLAY shows them so",
    data: "01 A PIC S999 VALUE 123.\n01 B PIC S9V9 LEADING VALUE -0.5.",
    procedure: "DISPLAY A B.",
    shows: "12C}5",
  },
  {
    about: "C13 C14 the sizes of the other usages",
    ...length(`03 A COMP-1.\n03 B FLOAT-EXTENDED.\n03 C BINARY-CHAR.\n03 D BINARY-LONG UNSIGNED.
03 E BINARY-DOUBLE SIGNED.\n03 F PIC 9 COMP-X.\n03 G POINTER.`),
    shows: "32",
  },
  {
    about: "C14 COMP-5 and COMP-X are COMP",
    ...bytes("03 PIC 9(4) COMP-5 VALUE 1.\n03 PIC XX COMP-X VALUE 2."),
    shows: "01000200",
  },
  {
    about: "C15 only SYNC pads",
    ...length("03 PIC X.\n03 PIC S9(9) COMP.\n03 PIC S9(9) COMP SYNC."),
    shows: "12",
  },
  {
    about: "C15 ALIGNMENT pads all binary items",
    ...length("03 PIC X.\n03 PIC S9(9) COMP.\n03 PIC X.\n03 PIC 9(3) COMP-3.\n03 COMP-2."),
    options: { compilerOptions: { ALIGNMENT: true } },
    shows: "24",
  },
  {
    about: "C16 without VALUE, numbers are zero, text is blank and EXTERNAL data is zero bytes",
    data: "01 G.\n03 N PIC 99.\n03 T PIC X.\n03 B PIC 9 COMP.\n01 E PIC XX EXTERNAL.",
    procedure: `DISPLAY N T B CONVERSION. IF E = LOW-VALUES DISPLAY "ZEROS".`,
    shows: " 0     0|ZEROS",
  },
  {
    about: "C17 VALUE EXTERNAL, also in a level 88 and from an option",
    data: `01 S PIC S9(9) COMP VALUE IS EXTERNAL rms$_eof.\n88 AT-EOF VALUE EXTERNAL RMS$_EOF.
01 M PIC 9(9) COMP VALUE EXTERNAL APP_MSG.`,
    procedure: "IF AT-EOF DISPLAY S M WITH CONVERSION.",
    options: { compilerOptions: { APP_MSG: "%X8018009" } },
    shows: "      98938 134316041",
  },
  {
    about: "C17 an unknown symbol is never guessed",
    data: "01 M PIC 9(9) COMP VALUE EXTERNAL APP$_MSG.",
    fails: "main.cob:5:42: error: the value of the linker symbol APP$_MSG is not known",
  },
  {
    about: "C18 VALUE REFERENCE and SET TO REFERENCE OF",
    data: `01 A PIC X.\n01 B PIC X.\n01 L.\n03 FILLER POINTER VALUE REFERENCE A.
01 Q REDEFINES L POINTER.\n01 P POINTER.`,
    procedure: `SET P TO REFERENCE OF A. IF P = Q DISPLAY "SAME".
SET P TO REFERENCE OF B. IF P NOT = Q DISPLAY "OTHER".`,
    shows: "SAME|OTHER",
  },
  {
    about: "C20 GIVING is the callee's own item, and a caller may leave it out",
    data: "01 S PIC S9(9) COMP.",
    procedure: 'CALL "SUB". CALL "SUB" GIVING S. DISPLAY S CONVERSION.',
    others: { "a.cob": giving("SUB", "ADD 7 TO R. EXIT PROGRAM.") },
    shows: "         14",
  },
  {
    about: "C21 odd is success, in any condition",
    data: "01 S PIC S9(9) COMP VALUE -3.\n01 N PIC 9 VALUE 2.",
    procedure: `IF N EQUALS 1 OR 2 AND S IS SUCCESS DISPLAY "A". SET S TO FAILURE.
EVALUATE TRUE WHEN S SUCCESS DISPLAY "B" WHEN S IS NOT SUCCESS DISPLAY "C" END-EVALUATE.
PERFORM UNTIL S NOT FAILURE SET S TO SUCCESS END-PERFORM. DISPLAY S CONVERSION.`,
    shows: "A|C|          1",
  },
  {
    about: "C22 RETURN-CODE is passed back where there is no GIVING, and an odd one is success",
    data: "01 N PIC 9.",
    procedure: 'CALL "SUB". MOVE RETURN-CODE TO N. DISPLAY N.',
    others: { "a.cob": { name: "SUB", procedure: "MOVE 3 TO RETURN-CODE. EXIT PROGRAM." } },
    shows: "3",
  },
  {
    about: "C22 an older program may declare the name itself",
    data: '01 RETURN-CODE PIC X VALUE "2".',
    procedure: "DISPLAY RETURN-CODE.",
    shows: "2",
  },
  {
    about: "C27 logical names and arguments, through mnemonics",
    environment: special(`ENVIRONMENT-NAME IS EN ENVIRONMENT-VALUE IS EV
ARGUMENT-NUMBER IS AN ARGUMENT-VALUE IS AV`),
    data: "01 A PIC X(3).\n01 N PIC 9.",
    procedure: `DISPLAY "SITE" UPON EN. ACCEPT A FROM EV ON EXCEPTION DISPLAY "UNSET" END-ACCEPT.
DISPLAY "new" UPON EV. ACCEPT A FROM EV. ACCEPT N FROM AN. DISPLAY A N.
DISPLAY 2 UPON AN. ACCEPT A FROM AV. ACCEPT A FROM AV ON EXCEPTION DISPLAY A.`,
    options: { args: ["one", "two"] },
    shows: "UNSET|new2|two",
  },
  {
    about: "C28 a table is sorted over its current count, by the keys given or by its own",
    data: `01 N PIC 9 VALUE 4.\n01 T.\n03 E OCCURS 1 TO 4 DEPENDING N ASCENDING KEY B.
05 A PIC X.\n05 B PIC X.`,
    procedure: `MOVE "a3c2c1z0" TO T. MOVE 3 TO N.
SORT E ON DESCENDING KEY A WITH DUPLICATES IN ORDER. DISPLAY T. SORT E. MOVE 4 TO N. DISPLAY T.`,
    shows: "c2c1a3|c1c2a3z0",
  },
  {
    about: "C43 EXEC SQL goes to a port",
    data: "01 N PIC 9.",
    procedure: "EXEC SQL DELETE FROM T WHERE K = :N END-EXEC.",
    fails: 'needs the port "sql"',
  },
  {
    about: "C43 the CODASYL language is named in an error",
    data: "01 N PIC 9.\nSUB-SCHEMA SECTION.\nDB PARTS WITHIN STORES.",
    fails: "main.cob:6:8: error: the Sub-schema Section is CODASYL database language",
  },
  {
    about: "C23 ACCEPT stores characters from the left, and runs AT END",
    data: "01 A PIC X(3).\n01 N PIC 999.",
    procedure: `ACCEPT A. ACCEPT N NOT AT END DISPLAY A N "|" END-ACCEPT.
ACCEPT A AT END DISPLAY "END " A.`,
    options: { stdin: "abcd\n7\n" },
    shows: "abc7  ||END abc",
  },
  {
    about: "ADVANCING may be left out of NO ADVANCING",
    procedure: `DISPLAY "A" NO. IF 1 = 1 DISPLAY "B" WITH NO ELSE STOP RUN. DISPLAY "C".`,
    shows: "ABC",
  },
  {
    about: "C23 the end of input without AT END is an error",
    data: "01 A PIC X.",
    procedure: "ACCEPT A.",
    fails: "main.cob:7: error: ACCEPT found no more input",
  },
  {
    about: "C24 ACCEPT WITH CONVERSION takes ON EXCEPTION, or else asks again",
    data: "01 N PIC S99V9 COMP-3.",
    procedure: `ACCEPT N WITH CONVERSION ON EXCEPTION DISPLAY "BAD" END-ACCEPT.
ACCEPT N WITH CONVERSION. DISPLAY N WITH CONVERSION.`,
    options: { stdin: "1x\n100\n 4.5-\n" },
    shows: "BAD| -4.5",
    stderr: '"100" is no number that fits here; try again\n',
  },
  {
    about: "C24 DISPLAY WITH CONVERSION edits each number, and nothing else",
    environment: special("DECIMAL-POINT IS COMMA"),
    data: `01 T VALUE "0100".\n03 E PIC 99 OCCURS 2.\n01 F PIC SV99 VALUE -0,25.\n01 P PIC 9PP VALUE 300.`,
    procedure: `DISPLAY E (1) "/" E (2) "/" F "/" P "/" T "/" E (1) (1:2) WITH CONVERSION F.`,
    shows: " 1/ 0/-0,25/300/0100/012N",
  },
  {
    about: "C29 the added functions and the dates with a century",
    data: "01 D PIC 9(8).\n01 Y PIC 9(7).\n01 N PIC 9(8).",
    procedure: `ACCEPT D FROM DATE YYYYMMDD. ACCEPT Y FROM DAY YYYYDDD.
COMPUTE N = FUNCTION DATE-TO-YYYYMMDD (990131) + FUNCTION TEST-DATE-YYYYMMDD (D). DISPLAY D Y N.`,
    options: { clock: () => new Date(2001, 1, 3) },
    shows: "20010203200103419990131",
  },
  {
    about: "C44 devices, and switches from COB$SWITCHES",
    environment: special(`CARD-READER IS CARDS LINE-PRINTER IS LP SYSERR IS ERRS
SWITCH 1 ON IS ONE-ON SWITCH 12 ON STATUS IS TWELVE-ON`),
    data: "01 A PIC X.",
    procedure: `ACCEPT A FROM CARDS. DISPLAY A UPON LP. DISPLAY "E" UPON ERRS.
IF TWELVE-ON AND NOT ONE-ON DISPLAY "12".`,
    options: { stdin: "c\n", env: { COB$SWITCHES: "3,12" } },
    shows: "c|12",
    stderr: "E\n",
  },
]);

test.run();
