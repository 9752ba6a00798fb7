import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../corpus/rows.js";
import { messagesOf, outputOf, program, runCobol } from "../../corpus/testing.js";

const dialect = "microfocus";
const free = (text) => `      $SET SOURCEFORMAT"FREE"\n${text}\n`;
const under = (compilerOptions) => ({ compilerOptions });
/** Shows the bytes of R in hexadecimal. */
const bytes = (record, statements = "") => ({
  data: `01 R.\n${record}\n01 I PIC 99.\n01 B PIC X COMP-X.\n01 C REDEFINES B PIC X.
01 HEX PIC X(16) VALUE "0123456789ABCDEF".`,
  procedure: `${statements} PERFORM VARYING I FROM 1 BY 1 UNTIL I > LENGTH OF R
MOVE R(I:1) TO C DISPLAY HEX(B / 16 + 1:1) HEX(FUNCTION MOD(B 16) + 1:1) NO ADVANCING
END-PERFORM DISPLAY " ".`,
});

// prettier-ignore
testRows(dialect, [
  { about: "F03 directives may be given as options", ...bytes("05 A PIC 99 COMP VALUE 1."), options: under({ ibmcomp: true }), shows: "0001" },
  { about: "F03 a constant given as an option", procedure: "DISPLAY SITE.", options: under({ "CONSTANT SITE": "north" }), shows: "north" },
  { about: "F03 an unknown directive is passed over with a warning", before: "$SET WIBBLE", procedure: "DISPLAY 1.", shows: "1", warns: "the directive WIBBLE has no effect here" },
  { about: "F03 a directive's value is checked", options: under({ DEFAULTBYTE: "300" }), fails: "the directive DEFAULTBYTE takes a number from 0 to 255" },
  { about: "F03 APOST", before: "$SET APOST", procedure: "DISPLAY QUOTE.", shows: "'" },
  { about: "F03 a mainframe DIALECT stores EBCDIC, whole words and zero bytes", before: '$SET DIALECT"ENTCOBOL"', ...bytes('05 A PIC X VALUE "A". 05 D PIC S9 VALUE -1. 05 E PIC 9 COMP.'), shows: "C1D10000" },
  { about: "F03 NOBOUND lets a subscript reach the rest of the record", before: "$SET NOBOUND", data: '01 R. 05 T PIC X OCCURS 2. 05 U PIC X VALUE "U". 01 I PIC 9 VALUE 3.', procedure: "DISPLAY T(I).", shows: "U" },
  { about: "F04 $IF chooses text by a level 78", data: "78 SITES VALUE 2.", procedure: '$IF SITES > 1\nDISPLAY "MANY"\n$ELSE\nDISPLAY "ONE"\n$END\n.', shows: "MANY" },
  { about: "F06 later words are names where they are declared", data: "01 ORDER PIC 9 VALUE 1. 01 CHAIN PIC 9 VALUE 2. 01 A_B PIC 9 VALUE 3. 01 A-B PIC 9 VALUE 4.", procedure: "DISPLAY ORDER CHAIN A_B A-B.", shows: "1234" },
  { about: "F06 REMOVE frees a word of the standard", before: "$SET REMOVE(CONTROL)", data: "01 CONTROL PIC 9 VALUE 1.", procedure: "DISPLAY CONTROL.", shows: "1" },
  { about: "F07 a tag is replaced inside a word", data: "COPY BOOK REPLACING ==:T:== BY ==OLD==.", others: { "BOOK.cpy": '       01 :T:-A PIC X VALUE "K".\n' }, procedure: "DISPLAY OLD-A.", shows: "K" },
  { about: "F08 a constant inside a record does not end it", data: '01 R. 05 A PIC X VALUE "A". 78 N VALUE 2. 78 BLANKS VALUE SPACES. 05 B PIC X(N) VALUE "BC".', procedure: 'EVALUATE 2 WHEN N DISPLAY R BLANKS "." END-EVALUATE.', shows: "ABC ." },
  { about: "F09 START OF, NEXT and LENGTH OF", data: `01 R. 05 A PIC X(3). 78 AFTER-A VALUE NEXT. 05 T PIC 9(4) COMP OCCURS 5. 78 AFTER-T VALUE NEXT.
05 G. 78 IN-G VALUE NEXT. 10 B PIC X. 78 AT-B VALUE START OF B + 1. 78 ALL-R VALUE LENGTH OF R OR 1.`, procedure: 'DISPLAY AFTER-A " " AFTER-T " " IN-G " " AT-B " " ALL-R.', shows: "3 13 13 14 15" },
  { about: "F09 a VALUE may be the length of its own record", data: "01 R. 05 L PIC 99 VALUE LENGTH OF R. 05 M PIC 99 VALUE 2 + 3 * 4. 05 PIC X(8).", procedure: "DISPLAY L M.", shows: "1220" },
  { about: "F09 a constant cannot measure what follows it", data: "78 N VALUE LENGTH OF R. 01 R PIC X.", fails: "the size and place of R are not known here" },
  { about: "F09 a constant cannot divide by zero", data: "78 N VALUE 1 / 0.", fails: "this constant has no value" },
  { about: "F10 & joins text, codes, constants and figuratives", ...bytes('78 CR VALUE X"0D". 05 A PIC X(5) VALUE "a" & CR & X"FF" & SPACE & LOW-VALUE.'), shows: "610DFF2000" },
  { about: "F11 H, B, Z and floating literals", ...bytes('05 A PIC 999 VALUE H"FF". 05 D PIC 9 VALUE B"101". 05 E PIC XXX VALUE Z"a". 05 F PIC 999 VALUE 1.5E+2.'), shows: "32353535610020313530" },
  { about: "F10 an odd number of hexadecimal digits gets a zero in front", ...bytes('05 A PIC XXX VALUE X"A" & X"141".', "CONTINUE"), shows: "0A0141", warns: 'is read as X"0141"' },
  { about: "F07 a COPY without a period ends with its line", data: "COPY BOOK\n01 B PIC 9 VALUE 2. COPY BOOK\nREPLACING A\nBY C.", others: { "book.cpy": "       01 A PIC 9 VALUE 1.\n" }, procedure: "DISPLAY A B C.", shows: "121", warns: "this COPY statement has no period" },
  { about: "F11 H needs hexadecimal digits", procedure: 'DISPLAY H"XY".', fails: 'H"XY" must hold 1 to 16 hexadecimal digits' },
  { about: "F12 COMP takes the fewest bytes", ...bytes("05 A PIC 99 COMP VALUE 1. 05 D PIC S9(5) COMP-4 VALUE -2."), shows: "01FFFFFE" },
  { about: "F13 IBMCOMP and SYNC", before: "$SET IBMCOMP", ...bytes('05 A PIC X VALUE "A". 05 D PIC 9(5) COMP SYNC VALUE 1.'), shows: "4120202000000001" },
  { about: "F14 COMP is cut to its picture", data: "01 A PIC 99 COMP.", procedure: "MOVE 263 TO A. DISPLAY A.", shows: "63" },
  { about: "F14 NOTRUNC cuts to the bytes", before: "$SET NOTRUNC", data: "01 A PIC 99 COMP.", procedure: "MOVE 263 TO A. DISPLAY A.", shows: "07" },
  { about: "F15 and F16 COMP-X is high byte first, COMP-5 low byte first", ...bytes("05 A PIC XX COMP-X. 05 D PIC 9(4) COMP-5.", "MOVE 65534 TO A D"), shows: "FFFEFEFF" },
  { about: "F17 and F18 COMP-3 and COMP-6", ...bytes("05 A PIC 99 COMP-3 VALUE 12. 05 D PIC 99 COMP-6 VALUE 34. 05 E PIC S99 COMP-6 VALUE -5."), shows: "012F34005D" },
  { about: "COMP-0 of more than five digits is DISPLAY", ...bytes("05 A PIC 9(4)V99 COMP-0. 05 G COMP-0. 07 D PIC 9(5). 07 E PIC 9(6).", "MOVE 1 TO A D E"), shows: "3030303130300001303030303031" },
  { about: "COMP-0 is a signed word", ...bytes("05 A PIC 9 COMP-0.", "MOVE -300 TO A"), shows: "FED4" },
  { about: "F19 COMP-1 and COMP-2", ...bytes("05 A COMP-1 VALUE 1. 05 D COMP-2 VALUE 2."), shows: "0000803F0000000000000040" },
  { about: "F19 a floating number as text", data: "01 A PIC +9.99E+99. 01 B PIC -V9(3)E-99. 01 N PIC 9(5)V99.", procedure: 'MOVE -12345 TO A. COMPUTE B = 0.00125. COMPUTE N = 1 - A. DISPLAY A "/" B "/" N.', shows: "-1.23E+04/ 125E-02/1230100" },
  { about: "F20 BINARY-CHAR and its kin", ...bytes("05 A BINARY-CHAR UNSIGNED VALUE 200. 05 D BINARY-SHORT VALUE -2. 05 E BINARY-LONG SIGNED VALUE 1."), shows: "C8FEFF01000000" },
  { about: "F21 a negative digit is p to y", data: "01 R. 05 A PIC S99 VALUE -12.", procedure: "DISPLAY R.", shows: "1r" },
  { about: "F21 NUMERIC SIGN sets the usual place", environment: "SPECIAL-NAMES. NUMERIC SIGN IS TRAILING SEPARATE.", data: "01 R. 05 A PIC S9 VALUE -1. 05 B PIC S9 LEADING SEPARATE VALUE 2. 78 N VALUE LENGTH OF R.", procedure: "DISPLAY R N.", shows: "1-+24" },
  { about: "F22 storage starts as spaces", data: "01 A PIC 9(4) COMP.", procedure: "DISPLAY A.", shows: "8224" },
  { about: "F22 INIT-BY-TYPE", before: "$SET INIT-BY-TYPE", ...bytes("05 A PIC 9 COMP. 05 D PIC X. 05 E PIC 9."), shows: "002030" },
  { about: "F23 spaces are not NUMERIC, and count as zero", data: "01 A PIC 99.", procedure: 'IF A NOT NUMERIC ADD 5 TO A DISPLAY A.', shows: "05" },
  { about: "F24 a longer redefinition makes its group grow", data: "01 R. 05 A PIC X. 05 B REDEFINES A PIC XXX. 05 C REDEFINES B PIC XX. 05 D PIC X.", procedure: "DISPLAY LENGTH OF R.", shows: "4" },
  { about: "F24 VALUE in the Linkage Section only documents", linkage: '01 L PIC X VALUE "TOO LONG".', data: '01 W PIC X VALUE "W".', procedure: "SET ADDRESS OF L TO ADDRESS OF W. DISPLAY L.", shows: "W" },
  ...[["", "AA  Z"], ["$SET ODOSLIDE", "AAZ"]].map(([before, shows]) => ({ about: `F25 an item after a variable table ${before}`, before, data: "01 N PIC 9 VALUE 2. 01 R. 05 T PIC X OCCURS 0 TO 4 DEPENDING N. 05 Z PIC X.", procedure: 'MOVE "A" TO T(1) T(2). MOVE "Z" TO Z. DISPLAY R.', shows })),
  { about: "F26 SET TO FALSE", data: '01 F PIC X. 88 ON-OK VALUE "Y" FALSE "N".', procedure: "SET ON-OK TO FALSE. DISPLAY F.", shows: "N" },
  { about: "F27 types nest, and bring their conditions", data: `01 FLAG-T PIC X TYPEDEF. 88 RAISED VALUE "Y". 01 PAIR-T TYPEDEF. 02 N PIC 99. 02 F USAGE FLAG-T.
01 R. 05 P PAIR-T OCCURS 2. 05 LAST-ONE PIC X VALUE ".".`, procedure: "INITIALIZE P(1) P(2). SET RAISED(2) TO TRUE. DISPLAY R LENGTH OF PAIR-T.", shows: "00 00Y.3" },
  { about: "F28 LENGTH OF is the current size", data: "01 N PIC 9 VALUE 2. 01 R. 05 T PIC XXX OCCURS 0 TO 4 DEPENDING N.", procedure: 'DISPLAY LENGTH OF R LENGTH OF T LENGTH OF "ABCD".', shows: "634" },
  { about: "F29 a pointer has four bytes, or eight under P64", before: "$SET P64", data: "01 P POINTER.", procedure: "DISPLAY LENGTH OF P.", shows: "8" },
  { about: "F31 national text is padded with its own spaces", ...bytes('05 A PIC N(2) VALUE N"a". 05 D PIC NN. 05 E PIC G VALUE NX"20AC".', 'MOVE "b" TO D'), shows: "006100200062002020AC" },
  { about: "F31 national items count characters", data: '01 A PIC N(4) VALUE "abc". 88 IS-ABC VALUE N"abc". 01 B PIC N(3).', procedure: 'MOVE A(2:2) TO B. IF IS-ABC AND B = "bc" DISPLAY B "." FUNCTION LENGTH(A) LENGTH OF A.', shows: "bc .48" },
  { about: "F31 other uses of a national item are refused", data: "01 A PIC N(4).", procedure: 'INSPECT A REPLACING ALL "a" BY "b".', fails: "A holds national characters, and this use of it cannot be converted" },
  { about: "a WHEN may be the rest of a class or a sign test", data: '01 A PIC X VALUE "a". 01 N PIC S9 VALUE -1.', procedure: "EVALUATE A ALSO N WHEN NUMERIC ALSO ANY DISPLAY 1 WHEN NOT NUMERIC ALSO POSITIVE DISPLAY 2 WHEN IS ALPHABETIC ALSO NEGATIVE DISPLAY 3 END-EVALUATE.", shows: "3" },
  { about: "F37 EXIT PERFORM and its CYCLE", data: "01 I PIC 9.", procedure: "PERFORM VARYING I FROM 1 BY 1 UNTIL I > 5 IF I = 2 EXIT PERFORM CYCLE END-IF IF I = 4 EXIT PERFORM END-IF DISPLAY I END-PERFORM.", shows: "1|3" },
  { about: "PERFORM FOREVER, and VARYING without BY", data: "01 I PIC 9.", procedure: "PERFORM FOREVER EXIT PERFORM END-PERFORM PERFORM VARYING I FROM 1 UNTIL I > 2 DISPLAY I NO ADVANCING UPON SYSOUT END-PERFORM.", shows: "12" },
  { about: "an empty branch does nothing", procedure: "IF 1 = 1 ELSE DISPLAY 1 END-IF EVALUATE 2 WHEN 1 DISPLAY 2 WHEN OTHER END-EVALUATE IF 1 = 1 DISPLAY 3 ELSE.", shows: "3", warns: "no statement follows ELSE, so this branch does nothing" },
  { about: "a period is assumed before a paragraph, and closes an IF", procedure: "A. IF 1 = 2 DISPLAY 1\nB.\nDISPLAY 2.", shows: "2", warns: "a period is missing after 1, and is assumed" },
  { about: "a period is assumed before an entry", data: "01 R.\n05 A PIC 9 VALUE 1\n05 B PIC 9 VALUE 2.", procedure: "DISPLAY R.", shows: "12", warns: "a period is missing after 1, and is assumed" },
  { about: "a stray END-IF is not blamed on another dialect", procedure: "DISPLAY 1 END-IF.", fails: "this END-IF belongs to no open statement" },
  { about: "a period ends an inline PERFORM", procedure: "PERFORM 2 TIMES DISPLAY 1. DISPLAY 2.", shows: "1|1|2", warns: "this PERFORM has no END-PERFORM, so it ends at the next period" },
  { about: "F38 EXIT PARAGRAPH and EXIT SECTION", procedure: "S SECTION.\nA. EXIT PARAGRAPH. DISPLAY 1.\nB. DISPLAY 2. EXIT SECTION.\nC. DISPLAY 3.\nT SECTION.\nDISPLAY 4.", shows: "2|4" },
  ...[["MF", "B|C|BACK|END"], ["OSVS", "B|END"]].map(([type, shows]) => ({ about: `F39 the end of an outer PERFORM under ${type}`, before: `$SET PERFORM-TYPE"${type}"`, procedure: 'M. PERFORM A THRU B. DISPLAY "END". STOP RUN.\nA. PERFORM B THRU C. DISPLAY "BACK". GO TO D.\nB. DISPLAY "B".\nC. DISPLAY "C".\nD. DISPLAY "END".', shows })),
  { about: "F40 a table sorts by its own keys, and keeps the order of equal ones", data: '01 R VALUE "2a1b2c1d". 05 T OCCURS 4 DESCENDING K. 10 K PIC 9. 10 PIC X.', procedure: "SORT T. DISPLAY R. SORT T ASCENDING. DISPLAY R.", shows: "2a2c1b1d|1b1d2a2c" },
  { about: "F40 an inner table sorts alone", data: '01 R VALUE "cbazyx". 05 G OCCURS 2. 10 T PIC X OCCURS 3.', procedure: "SORT T(2) ASCENDING. DISPLAY R.", shows: "cbaxyz" },
  { about: "F40 only a table can be sorted", data: "01 R PIC X.", procedure: "SORT R ASCENDING.", fails: "R cannot be sorted: it has no OCCURS" },
  { about: "F41 the operators in words", procedure: 'IF 2 EXCEEDS 1 AND 1 UNEQUAL TO 2 AND 1 EQUALS 1 AND 1 <> 2 DISPLAY "YES".', shows: "YES" },
  { about: "F42 only the final store cuts", data: "01 A PIC 9(38).", procedure: "COMPUTE A = 7 / 2 * 4 * 10 ** 36. DISPLAY A.", shows: `14${"0".repeat(36)}` },
  { about: "F43 and F51 dates and times", data: "01 A PIC 9(8). 01 B PIC 9(7). 01 C PIC X(8). 01 D PIC 9(6).", procedure: 'ACCEPT A FROM DATE YYYYMMDD. ACCEPT B FROM DAY YYYYDDD. MOVE CURRENT-DATE TO C. MOVE TIME-OF-DAY TO D. DISPLAY A " " B " " C " " D.', options: { clock: () => new Date(2031, 1, 3, 4, 5, 6) }, shows: "20310203 2031034 02/03/31 040506" },
  { about: "F44 arguments", data: "01 A PIC X(8). 01 N PIC 9.", procedure: `ACCEPT A FROM COMMAND-LINE. ACCEPT N FROM ARGUMENT-NUMBER. DISPLAY N A.
DISPLAY 2 UPON ARGUMENT-NUMBER. ACCEPT A FROM ARGUMENT-VALUE. ACCEPT A FROM ARGUMENT-VALUE ON EXCEPTION DISPLAY "LAST " A END-ACCEPT
DISPLAY "new" UPON COMMAND-LINE. ACCEPT A FROM COMMAND-LINE. DISPLAY A.`, options: { args: ["one", "two"] }, shows: "2one two|LAST two|new" },
  { about: "F45 variables, also by a mnemonic", environment: "SPECIAL-NAMES. ENVIRONMENT-NAME IS E-NAME ENVIRONMENT-VALUE IS E-VALUE.", data: "01 A PIC X(4).", procedure: `ACCEPT A FROM ENVIRONMENT "SITE". DISPLAY "COPIED" UPON E-NAME. DISPLAY A UPON E-VALUE. MOVE SPACES TO A.
ACCEPT A FROM E-VALUE NOT ON EXCEPTION DISPLAY A END-ACCEPT ACCEPT A FROM ENVIRONMENT "toString" ON EXCEPTION DISPLAY "UNSET".`, options: { env: { SITE: "N1" } }, shows: "N1|UNSET" },
  { about: "F46 devices need no mnemonic, and ACCEPT stores from the left", data: "01 R. 05 A PIC 999.", procedure: 'ACCEPT A FROM SYSIN. DISPLAY "[" R "]" UPON SYSOUT. DISPLAY "E" UPON SYSERR.', options: { stdin: "7\n" }, shows: "[7  ]", stderr: "E\n" },
  { about: "F47 REPOSITORY lets FUNCTION be left out", environment: "CONFIGURATION SECTION. REPOSITORY. FUNCTION ALL INTRINSIC.", data: "01 SIGN-OF PIC S9. 01 MAX PIC 9 VALUE 4.", procedure: 'COMPUTE SIGN-OF = ABS(-3) - MAX. DISPLAY UPPER-CASE("a") SIGN-OF.', shows: "A-1" },
  { about: "F48 EXAMINE replaces TALLY", data: '01 A PIC X(4) VALUE "AABA".', procedure: 'MOVE 9 TO TALLY. EXAMINE A TALLYING LEADING "A" REPLACING BY "Z". DISPLAY TALLY A.', shows: "00002ZZBA" },
  { about: "F49 EXHIBIT NAMED and CHANGED", data: "01 A PIC 9 VALUE 1. 01 B PIC 9 VALUE 5.", procedure: 'EXHIBIT NAMED A "AND" B. PERFORM 2 TIMES EXHIBIT CHANGED NAMED A B EXHIBIT CHANGED A B ADD 1 TO B END-PERFORM.', shows: "A = 1 AND B = 5|A = 1 B = 5|1 5|B = 6|  6" },
  { about: "F50 TRANSFORM", data: '01 A PIC X(4) VALUE "ABCD".', procedure: 'TRANSFORM A FROM "AB" TO "BA". DISPLAY A. TRANSFORM A FROM "CD" TO "*". DISPLAY A.', shows: "BACD|BA**" },
  { about: "F51 OTHERWISE, NOTE and READY TRACE", before: "$SET OSVS TRACE", procedure: "A. IF 1 = 2 DISPLAY 1 OTHERWISE READY TRACE.\n    NOTE THAT DISPLAY IS IDLE HERE.\nB. RESET TRACE.\nC. DISPLAY 3.", shows: "B|3" },
  { about: "F52 INITIALIZE with FILLER, VALUE and DEFAULT", data: '01 R. 05 A PIC X VALUE "A". 05 PIC X VALUE "F". 05 N PIC 9.', procedure: `MOVE "xy7" TO R. INITIALIZE R ALL TO VALUE. DISPLAY R.
INITIALIZE R WITH FILLER ALL TO VALUE THEN TO DEFAULT. DISPLAY R. INITIALIZE R WITH FILLER. DISPLAY R.`, shows: "Ay7|AF0|  0" },
  { about: "F52 the bitwise operators", data: "01 A PIC X COMP-X VALUE 12. 01 N PIC 999.", procedure: "COMPUTE N = 1 B-OR A B-AND 5 + 1 B-XOR 2. DISPLAY N. COMPUTE N = B-NOT A. DISPLAY N.", shows: "007|243" },
]);

const headless = [
  ["only statements", 'DISPLAY "A".'],
  ["only a paragraph", 'BEGIN.\n DISPLAY "A".'],
  ["no headers before the data", '01 T PIC X VALUE "A".\nPROCEDURE DIVISION.\n DISPLAY T.'],
  [
    "PROGRAM-ID alone",
    'PROGRAM-ID. P.\nWORKING-STORAGE SECTION.\n01 T PIC X VALUE "A".\nPROCEDURE DIVISION.\n DISPLAY T.',
  ],
  [
    "a SELECT and an FD alone",
    'SELECT F ASSIGN DISPLAY.\nFD F.\n01 R PIC X.\nPROCEDURE DIVISION.\n OPEN OUTPUT F WRITE R FROM "A" CLOSE F.',
  ],
  ["ID DIVISION alone", 'ID DIVISION.\nPROCEDURE DIVISION.\n DISPLAY "A".'],
];

for (const [about, text] of headless) {
  test(`F05 ${about}`, async () => assert.is(await outputOf(free(text), { dialect }), "A\n"));
}

test("F05 a program without PROGRAM-ID has the name of its file", async () => {
  const sources = {
    "main.cob": program({ procedure: 'CALL "greet".' }),
    "lib/greet.cbl": free('PROCEDURE DIVISION.\n DISPLAY "HI".'),
  };
  assert.is(await outputOf(sources, { dialect }), "HI\n");
});

test("F73 and F74 each construct of another language gets one error", async () => {
  const source = free(`01 O OBJECT REFERENCE.
01 D PIC X.
PROCEDURE DIVISION.
 INVOKE O "new" USING D RETURNING O
 MOVE O::"size" TO D
 XML PARSE D PROCESSING PROCEDURE P ON EXCEPTION STOP RUN END-XML
 JSON GENERATE D FROM D.`);
  assert.equal(await messagesOf(source, { dialect }), [
    "main.cob:2:6: error: OBJECT REFERENCE is Object COBOL, which cannot be converted",
    "main.cob:5:2: error: INVOKE is Object COBOL, which cannot be converted",
    "main.cob:6:8: error: a method call with :: is Object COBOL, which cannot be converted",
    "main.cob:7:2: error: XML PARSE is a statement for XML documents, which cannot be converted",
    "main.cob:8:2: error: JSON GENERATE is a statement for JSON documents, which cannot be converted",
  ]);
});

test("F73 a class gets one error, however much it holds", async () => {
  const source = free(
    'CLASS-ID. A.\nMETHOD-ID. "m".\n INVOKE SELF "n".\nEND METHOD "m".\nEND CLASS A.',
  );
  const { stderr } = await runCobol(source, { dialect });
  assert.equal(stderr.match(/.*error.*/g), [
    "main.cob:2:1: error: CLASS-ID is Object COBOL, which cannot be converted",
  ]);
});

test.run();
