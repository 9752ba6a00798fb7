import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";

const on500 = "CONFIGURATION SECTION.\nOBJECT-COMPUTER. ND-500.";
const counters = "01 I PIC 99.\n01 J PIC 99.";
/** Shows the size of R, by counting the characters that INSPECT finds in it. */
const size = (record) => ({
  data: `01 R.\n${record}\n01 N PIC 99 VALUE 0.`,
  procedure: "INSPECT R TALLYING N FOR CHARACTERS. DISPLAY N.",
});

testRows("nd", [
  {
    about: "N03 either mark delimits a literal",
    procedure: `DISPLAY 'A"B' "C'D" 'E''F' QUOTE.`,
    shows: `A"BC'DE'F"`,
  },
  {
    about: "N04 other computer names and SEGMENT-LIMIT",
    environment:
      "CONFIGURATION SECTION.\nSOURCE-COMPUTER. NORD-100.\nOBJECT-COMPUTER. ND-10, SEGMENT-LIMIT IS 9.",
    procedure: "DISPLAY 1.",
    shows: "1",
  },
  {
    about: "N06 COPY finds a SYMB file",
    data: "COPY FELT.",
    others: { "FELT.cpy": "       01 A PIC X VALUE 'K'.\n" },
    procedure: "DISPLAY A.",
    shows: "K",
  },
  {
    about: "N08 numbers name paragraphs, and spaces may be left out",
    data: "01 X PIC 99, COMP.",
    procedure: "1000. COMPUTE X=19.\n0000.\n1. IF X <100 DISPLAY X..",
    shows: "19+",
  },
  {
    about: "N09 later reserved words are names",
    data: "01 TEST PIC X VALUE 'T'.\n01 CODE PIC X.\n01 TRUE PIC X.",
    procedure: "END-READ. MOVE TEST TO CODE TRUE. DISPLAY CODE TRUE.",
    shows: "TT",
  },
  {
    about: "N10 currency sign and decimal comma",
    environment:
      "CONFIGURATION SECTION.\nSPECIAL-NAMES. CURRENCY SIGN IS 'K' DECIMAL-POINT IS COMMA.",
    data: "01 E PIC KK.KK9,99.",
    procedure: "MOVE 1234,5 TO E. DISPLAY E.",
    shows: "K1.234,50",
  },
  {
    about: "N11 the national codes sort after Z",
    procedure: "IF '[' > 'Z' AND '\\' < 'a' AND '{' > 'z' DISPLAY 'YES'.",
    shows: "YES",
  },
  {
    about: "N12 lower case is not ALPHABETIC",
    data: "01 A PIC XX VALUE 'Ab'.",
    procedure: "IF A NOT ALPHABETIC DISPLAY 'NO'.",
    shows: "NO",
  },
  {
    about: "N13 HIGH-VALUE tops the sequence",
    data: "01 A PIC X VALUE HIGH-VALUE.",
    procedure: "IF A > '~' DISPLAY 'TOP'.",
    shows: "TOP",
  },
  {
    about: "N14 an entry needs no name",
    data: "01 R.\n02 PIC X VALUE 'A'.\n02 FILLER.\n03 B PIC X VALUE 'B'.",
    procedure: "DISPLAY R.",
    shows: "AB",
  },
  {
    about: "N15 COMP is a 16-bit word on the ND-100",
    data: "01 I COMP VALUE 32767.",
    procedure: "ADD 1 TO I ON SIZE ERROR DISPLAY I.",
    shows: "32767+",
  },
  {
    about: "N15 COMP is a 32-bit word on the ND-500",
    environment: on500,
    data: "01 I COMP VALUE 32767.",
    procedure: "ADD 1 TO I. DISPLAY I.",
    shows: "0000032768+",
  },
  {
    about: "O2 the option MACHINE outranks the source",
    ...size("02 I COMP."),
    options: { compilerOptions: { MACHINE: "ND-500" } },
    shows: "04",
  },
  {
    about: "O2 an unknown MACHINE is refused",
    options: { compilerOptions: { MACHINE: "VAX" } },
    fails: "VAX, which is no ND computer",
  },
  {
    about: "N16 a binary item is signed without S",
    data: "01 I PIC 9(4) COMP.",
    procedure: "COMPUTE I = 3 - 10. IF I < 0 DISPLAY I.",
    shows: "0007-",
  },
  {
    about: "N17 COMP-1 is an integer",
    data: "01 I COMP-1.",
    procedure: "COMPUTE I = 7 / 2. DISPLAY I.",
    shows: "00003+",
  },
  {
    about: "N18 COMP-2 goes to and from COMP-3",
    data: "01 F COMP-2.\n01 P PIC S99V99 COMP-3 VALUE -1.35.",
    procedure: "MOVE P TO F. MOVE 0 TO P. MOVE F TO P. DISPLAY P.",
    shows: "0135-",
  },
  {
    about: "N19 COMP-3 has its sign last",
    data: "01 R.\n02 P PIC S9 COMP-3 VALUE 4.",
    procedure: "DISPLAY R.",
    shows: "L",
  },
  {
    about: "N20 embedded signs are letters",
    data: "01 R.\n02 A PIC S99 VALUE 12.\n02 B PIC S99 SIGN LEADING VALUE -12.",
    procedure: "DISPLAY R.",
    shows: "1BJ2",
  },
  {
    about: "N21 the ND-100 aligns binary items",
    ...size("02 A PIC X.\n02 B PIC 9 COMP."),
    shows: "04",
  },
  {
    about: "N21 the ND-500 does not",
    environment: on500,
    ...size("02 A PIC X.\n02 B PIC 9 COMP."),
    shows: "03",
  },
  {
    about: "N22 SYNC gives an item whole words",
    ...size("02 A PIC X.\n02 B PIC XXX SYNC RIGHT."),
    shows: "06",
  },
  {
    about: "N23 SYNC-2 gives it double words",
    ...size("02 A PIC X.\n02 B PIC X SYNC-2."),
    shows: "08",
  },
  {
    about: "N24 an index item keeps its place",
    data: "01 T VALUE 'ABC'.\n02 E PIC X OCCURS 3 INDEXED BY X.\n01 K INDEX.",
    procedure: "SET X TO 2. SET K TO X. SET X TO 1. SET X TO K. DISPLAY E (X).",
    shows: "B",
  },
  {
    about: "N25 a condition has its operands' decimals",
    data: "01 A PIC 9 VALUE 7.\n01 B PIC 9V9 VALUE 7.",
    procedure:
      "IF A / 3 = 2 DISPLAY 'A'. IF B / 3 = 2.3 DISPLAY 'B'. COMPUTE B = A / 3. DISPLAY B.",
    shows: "A|B|23",
  },
  {
    about: "O10 the option TEMPORARIES reaches COMPUTE",
    data: "01 A PIC 9V9.\n01 B PIC 9V9.",
    procedure: "COMPUTE A B = 7 / 3. DISPLAY A.",
    options: { compilerOptions: { TEMPORARIES: true } },
    shows: "20",
  },
  {
    about: "N26 rounding comes before the size check",
    data: "01 A PIC 9 VALUE 5.",
    procedure: "COMPUTE A ROUNDED = 9.5 ON SIZE ERROR DISPLAY A.",
    shows: "5",
  },
  {
    about: "N27 an edited item gives its number back",
    data: "01 E PIC Z9.99CR.\n01 N PIC S99V99.",
    procedure: "MOVE -4.5 TO E. MOVE E TO N. DISPLAY N.",
    shows: "0450-",
  },
  {
    about: "N28 text moves to a number and compares with one",
    data: "01 N PIC 999.\n01 X PIC X VALUE '7'.",
    procedure: "MOVE '42' TO N. IF X = 7 DISPLAY N.",
    shows: "042",
  },
  {
    about: "N29 END-IF closes the nearest IF",
    procedure: "IF 1 = 1 THEN IF 1 = 2 DISPLAY 'A' END-IF DISPLAY 'B' ELSE DISPLAY 'C'.",
    shows: "B",
  },
  {
    about: "N30 one END-IF closes a chain",
    procedure:
      "IF 1 = 2 DISPLAY 'A' ELSE-IF 1 = 1 THEN DISPLAY 'B' ELSE-IF 2 = 2 THEN DISPLAY 'C' END-IF DISPLAY 'D'.",
    shows: "B|D",
  },
  {
    about: "N31 a period does not end a loop",
    data: counters,
    procedure: "DO. ADD 1 TO I. IF I = 3 GO TO DONE. DISPLAY I. END-DO.\nDONE. DISPLAY 'END'.",
    shows: "01|02|END",
  },
  {
    about: "N32 WHILE tests where it stands",
    data: counters,
    procedure: "DO WHILE I < 9. ADD 1 TO I. WHILE I < 3 OR = 7. DISPLAY I. END-DO DISPLAY 'END' I.",
    shows: "01|02|END03",
  },
  {
    about: "N33 DO FOR counts up and down",
    data: counters,
    procedure:
      "DO FOR I FROM 1 BY 2 TO 3 DISPLAY I END-DO. DO FOR J FROM I - 1 DOWN TO 3 DISPLAY J END-DO.",
    shows: "01|03|04|03",
  },
  {
    about: "O12 a counter may run to the end of its picture",
    data: "01 I PIC 9.",
    procedure: "DO FOR I FROM 8 TO 9 DISPLAY I END-DO. DO FOR I FROM 1 DOWN TO 0 DISPLAY I END-DO.",
    shows: "8|9|1|0",
  },
  {
    about: "N34 EXIT-DO leaves one loop and EXIT-ALL-DO all",
    data: counters,
    procedure:
      "DO. ADD 1 TO I. DO. IF I = 2 EXIT-ALL-DO. EXIT-DO END-DO. DISPLAY I END-DO. DISPLAY 'END'.",
    shows: "01|END",
  },
  { about: "O11 EXIT-DO outside a loop is refused", procedure: "EXIT-DO.", fails: "main.cob:4:8" },
  {
    about: "N35 EXIT leaves a loop",
    data: counters,
    procedure: "DO. ADD 1 TO I. IF I = 2 EXIT. END-DO. DISPLAY I.",
    shows: "02",
  },
  {
    about: "N36 NEXT SENTENCE stays in the pass",
    data: counters,
    procedure:
      "DO FOR I FROM 1 TO 2. IF I = 1 NEXT SENTENCE ELSE CONTINUE END-IF DISPLAY 'X'. DISPLAY I. END-DO.",
    shows: "01|X|02",
  },
  {
    about: "N37 AFTER resets before the outer item steps",
    data: counters,
    procedure:
      "M. PERFORM P VARYING I FROM 1 BY 1 UNTIL I > 2 AFTER J FROM I BY 1 UNTIL J > 2. STOP RUN.\nP. DISPLAY I J.",
    shows: "0101|0102|0201|0202",
  },
  {
    about: "N38 an ALTER lasts across calls",
    procedure: "CALL 'S'. CALL 'S'.",
    others: {
      "s.cob": {
        name: "S",
        procedure: "A. GO TO B.\nB. DISPLAY 'B'. ALTER A TO C.\nC. DISPLAY 'C'. EXIT PROGRAM.",
      },
    },
    shows: "B|C|C",
  },
  {
    about: "N38 a character chooses the target of GO TO DEPENDING by its digit",
    data: '01 K PIC X VALUE "A".',
    procedure:
      'A. GO TO B, C DEPENDING ON K. DISPLAY "NONE". MOVE 2 TO K. GO TO A.\nB. DISPLAY "ONE".\nC. DISPLAY "TWO".',
    shows: "NONE|TWO",
  },
  {
    about: "N39 AND binds before OR",
    data: counters,
    procedure: "IF I = 0 OR 1 AND J = 5 DISPLAY 'YES'.",
    shows: "YES",
  },
  {
    about: "N40 STOP with a literal goes on",
    procedure: "STOP 'WAIT'. DISPLAY 'ON'.",
    shows: "WAIT|ON",
  },
  {
    about: "N41 NO ADVANCING joins the line before",
    procedure: "DISPLAY 'A' UPON ANY-NAME. DISPLAY 'B' WITH NO ADVANCING UPON T. DISPLAY 'C'.",
    shows: "AB|C",
  },
  {
    about: "N42 a sign is shown last",
    data: "01 A PIC S9(5) COMP-3 VALUE 20.\n01 B PIC 99 VALUE 3.",
    procedure: "DISPLAY A ' ' B.",
    shows: "00020+ 03",
  },
  {
    about: "N43 ACCEPT takes a number by its value",
    data: "01 A PIC 9(4).",
    procedure: "ACCEPT A FROM T. DISPLAY A. ACCEPT A. IF A NOT NUMERIC DISPLAY 'BAD'. ACCEPT A.",
    options: { stdin: "20\nx\n" },
    shows: "0020|BAD",
    fails: "ACCEPT found no more input",
  },
  {
    about: "N44 ACCEPT gives the date and the processor time",
    data: "01 D PIC 9(6).\n01 T PIC 9(9).",
    procedure: "ACCEPT D FROM DATE. ACCEPT T FROM CPU-TIME. IF T > 0 DISPLAY D.",
    options: { clock: () => new Date(1985, 4, 17) },
    shows: "850517",
  },
  {
    about: "N45 EXHIBIT names its items",
    data: counters,
    procedure: "EXHIBIT NAMED I 'AND' J.",
    shows: "I = 00 AND J = 00",
  },
  {
    about: "N65 a called program keeps its state",
    procedure: "EXIT PROGRAM. CALL 'S'. CALL 'S'.",
    others: {
      "s.cob": { name: "S", data: counters, procedure: "ADD 1 TO I. DISPLAY I. EXIT PROGRAM." },
    },
    shows: "01|02",
  },
  {
    about: "N66 an integer argument is a word",
    procedure: "CALL 'STAMP' USING 'AB' -25.",
    others: {
      "s.cob": {
        name: "STAMP-ISAM",
        linkage: "01 T PIC XX.\n01 N COMP.",
        using: "T N",
        procedure: "DISPLAY T N.",
      },
    },
    shows: "AB00025-",
  },
  {
    about: "N67 an export has its VALUE before its program runs",
    linkage: "01 X PIC XX IMPORT.",
    procedure: "DISPLAY X. MOVE 'CD' TO X. CALL 'S'.",
    others: {
      "s.cob": {
        name: "S",
        data: "01 X EXPORT.\n02 A PIC X VALUE 'A'.\n02 B PIC X VALUE 'B'.",
        procedure: "DISPLAY B.",
      },
    },
    shows: "AB|D",
  },
  {
    about: "N67 an import that nobody exports is a fault",
    linkage: "01 X PIC XX IMPORT.",
    fails: "no program exports X",
  },
  {
    about: "N68 IMPORT COMMON makes its own storage",
    linkage: "01 X COMP IMPORT COMMON.",
    procedure: "DISPLAY X.",
    shows: "00000+",
  },
  {
    about: "N69 the run-time system exports CB70",
    linkage: "01 CB70 COMP IMPORT.",
    procedure: "DISPLAY CB70.",
    shows: "00006+",
  },
  {
    about: "N70 OVERLAY reloads and OVRECAL does not",
    procedure:
      "CALL 'OVLINIT'. CALL 'OVERLAY' USING 'S      '. CALL 'OVRECAL' USING 'S      '. CALL 'OVERLAY' USING 'S      '.",
    others: { "s.cob": { name: "S", data: counters, procedure: "ADD 1 TO I. DISPLAY I." } },
    shows: "01|02|01",
  },
  {
    about: "N71 ISERR asks the sintran port",
    data: "01 N COMP.",
    procedure: "CALL 'ISERR' USING N. DISPLAY N.",
    options: { ports: { sintran: ({ args }) => args[0].set(46) } },
    warns: "ISERR was a service of the old host",
    shows: "00046+",
  },
  {
    about: "N72 a command never reaches a shell",
    procedure: `CALL 'CBCOMND' USING "LIST-FILES'".`,
    fails: `CBCOMND needs the port "sintran"`,
  },
  {
    about: "N72 another monitor call warns, and fails when it runs",
    procedure: "CALL 'CBHOLD'.",
    warns: "CBHOLD is not part of this conversion",
    fails: "CBHOLD is not found",
  },
  {
    about: "O2 a program that names no computer takes that of its caller",
    environment: "CONFIGURATION SECTION. OBJECT-COMPUTER. ND-500.",
    procedure: "CALL 'S' USING 5.",
    others: {
      "s.cob": {
        name: "S",
        linkage: "01 N COMP.",
        using: "N",
        procedure: "DISPLAY N. EXIT PROGRAM.",
      },
    },
    shows: "0000000005+",
  },
  {
    about: "O2 where programs name two computers, the main one decides",
    environment: "CONFIGURATION SECTION. OBJECT-COMPUTER. ND-100.",
    procedure: "CALL 'S' USING 5.",
    others: {
      "s.cob": {
        name: "S",
        environment: "CONFIGURATION SECTION. OBJECT-COMPUTER. ND-500.",
        linkage: "01 N COMP.",
        using: "N",
        procedure: "DISPLAY N. EXIT PROGRAM.",
      },
    },
    shows: "00005+",
    warns: "S names another computer than the programs that it runs with",
  },
  {
    about: "O12 a counter may run to the end of its word",
    data: "01 I COMP.",
    procedure:
      "DO FOR I FROM 32766 TO 32767 DISPLAY I END-DO. DO FOR I FROM -32768 DOWN TO -32768 DISPLAY I END-DO.",
    options: { seconds: 5 },
    shows: "32766+|32767+|32768-",
  },
  {
    about: "O11 a loop ends in its own paragraph",
    procedure: "P1. DO DISPLAY 'A'. DISPLAY 'B'.\nP2. STOP RUN.",
    fails: "main.cob:4:12: error: this DO has no END-DO in its paragraph",
  },
  {
    about: "N09 a usage of later COBOL is a name",
    data: "01 BINARY PIC X VALUE 'B'.",
    procedure: "DISPLAY BINARY.",
    shows: "B",
  },
  {
    about: "N40 STOP with a literal takes a line of input",
    data: "01 A PIC X.",
    procedure: "STOP 'WAIT'. ACCEPT A. DISPLAY A.",
    options: { stdin: "\nK\n" },
    shows: "WAIT|K",
  },
]);

test.run();
