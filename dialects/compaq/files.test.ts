import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";

const control = (selects) => `INPUT-OUTPUT SECTION.\nFILE-CONTROL.\n${selects}`;
const written = (assign, description = "", setup = "") => ({
  environment: control(`SELECT F ASSIGN TO ${assign}.`),
  files: `FD F ${description}.\n01 R PIC XX.`,
  data: "01 ID-GROUP.\n03 NAME-PART PIC X(12).",
  procedure: `${setup} OPEN OUTPUT F. MOVE "ab" TO R. WRITE R. CLOSE F.`,
});
const declaratives = (body) =>
  `DECLARATIVES.\nD SECTION. USE AFTER STANDARD ERROR PROCEDURE ON F.\nP. ${body}\nEND DECLARATIVES.\nM SECTION.\nQ.`;
const keyed = (clauses, record = "03 K PIC X.\n03 V PIC X.") => ({
  environment: control(`SELECT F ASSIGN "F" ORGANIZATION INDEXED ACCESS DYNAMIC ${clauses}.`),
  files: `FD F.\n01 R.\n${record}`,
});
const load = (...records) =>
  `OPEN OUTPUT F. ${records.map((record) => `MOVE "${record}" TO R. WRITE R.`).join(" ")} CLOSE F.`;
const list = (direction = "NEXT") =>
  `PERFORM 9 TIMES READ F ${direction} AT END EXIT PERFORM END-READ DISPLAY R END-PERFORM.`;

/** F and G are two users of one file, which holds the records 1 and 2. */
const twoUsers = (procedure, { clauses = "", applied = "" } = {}) => ({
  environment: `${control(
    ["F", "G"]
      .map(
        (file) => `SELECT ${file} ASSIGN "F" ORGANIZATION INDEXED ACCESS RANDOM ${clauses}
RECORD KEY ${file}K FILE STATUS S.`,
      )
      .join("\n"),
  )}\n${applied && `I-O-CONTROL. ${applied}.`}`,
  files: "FD F.\n01 R.\n03 FK PIC X.\nFD G.\n01 GR.\n03 GK PIC X.",
  data: "01 S PIC XX.",
  procedure: `${load("1", "2")} MOVE "1" TO FK GK. ${procedure}`,
});
const tryG = (phrase = "") => `MOVE "1" TO GK. READ G ${phrase}. DISPLAY S.`;

testRows("compaq", [
  {
    about: "C30 a name without a type gets .DAT",
    ...written("OUT_FILE"),
    leaves: { "OUT_FILE.DAT": "ab" },
  },
  {
    about: "C30 a logical name is an environment variable, tried again and again",
    ...written('"FIRST"'),
    options: { env: { FIRST: "SECOND", SECOND: "DISK1:[000000]REAL.SEQ;4" } },
    leaves: { "REAL.SEQ": "ab" },
  },
  { about: "C30 SYS$OUTPUT is standard output", ...written('"SYS$OUTPUT"'), shows: "ab" },
  {
    about: "C31 VALUE OF ID is read at OPEN, and ASSIGN supplies what it leaves out",
    ...written('"X.LIS"', "VALUE OF ID IS ID-GROUP", 'MOVE "MAY" TO NAME-PART.'),
    leaves: { "MAY.LIS": "ab" },
  },
  {
    about: "C31 with a blank ASSIGN",
    ...written('" "', 'VALUE OF ID "A.B"'),
    leaves: { "A.B": "ab" },
  },
  {
    about: "C32 C38 the RMS registers are set before USE runs, which also takes a missing phrase",
    ...keyed("RECORD KEY K"),
    procedure: `${declaratives("DISPLAY RMS-STS RMS-STV OF F CONVERSION ' ' RMS-FILENAME (1:5).")}
OPEN INPUT F. ${load("1a", "1b")} OPEN INPUT F. MOVE "2" TO K. READ F. MOVE "1" TO K. READ F.
IF RMS-CURRENT-STS IS SUCCESS DISPLAY RMS-CURRENT-FILENAME. READ F NEXT.`,
    shows: [98962, 99564, 98994, 0, 98938]
      .map((code) => (code ? `      ${code}          0 F.DAT` : "F.DAT"))
      .join("|"),
  },
  {
    about: "C32 a register must say which of several files it belongs to",
    ...twoUsers("DISPLAY RMS-STS."),
    fails: "RMS-STS does not say which file it belongs to",
  },
  {
    about: "C33 C38 a file that does not allow others gives status 91",
    ...twoUsers("OPEN I-O F. OPEN I-O G ALLOWING NO OTHERS. DISPLAY S."),
    shows: "91",
  },
  {
    about: "C33 C38 a shared file locks the record last read: status 92, unless REGARDLESS",
    ...twoUsers(`OPEN I-O F ALLOWING ALL G ALLOWING READERS WRITERS. READ F. ${tryG()}
${tryG("REGARDLESS OF LOCK")} MOVE "2" TO FK. READ F. ${tryG()}`),
    shows: "92|00|00",
  },
  {
    about: "C33 C34 with LOCK-HOLDING, locks add up until UNLOCK",
    ...twoUsers(
      `OPEN I-O F ALLOWING ALL G ALLOWING ALL. READ F ALLOWING UPDATERS. ${tryG("WITH NO LOCK")}
READ F ALLOWING NO OTHERS. REWRITE R ALLOWING NO OTHERS. MOVE "2" TO FK. READ F ALLOWING READERS.
${tryG()} UNLOCK F ALL RECORDS. ${tryG()}`,
      { applied: "APPLY LOCK-HOLDING DEFERRED-WRITE EXTENSION 9 ON F" },
    ),
    shows: "00|92|00",
  },
  {
    about: "C33 the X/Open LOCK MODE and WITH LOCK",
    ...twoUsers(`OPEN I-O F G. READ F. ${tryG()} READ F WITH LOCK. ${tryG("WITH LOCK")}`, {
      clauses: "LOCK MODE IS MANUAL WITH LOCK ON MULTIPLE RECORDS",
    }),
    shows: "00|92",
  },
  {
    about: "C34 PRINT-CONTROL makes a file of lines",
    ...written(
      '"P.LIS".\nI-O-CONTROL. APPLY PRINT-CONTROL ON F APPLY CONTIGUOUS PREALLOCATION 5 F',
    ),
    leaves: { "P.LIS": "ab\n" },
  },
  {
    about: "C35 a segmented key that descends",
    ...keyed("RECORD KEY IS BOTH = V K DESCENDING"),
    procedure: `${load("1b", "2b", "3a")} OPEN INPUT F. ${list()}
MOVE "1b" TO R. START F KEY = BOTH. ${list()}`,
    shows: "2b|1b|3a|1b|3a",
  },
  {
    about: "C35 the prime key may have duplicates",
    ...keyed("RECORD KEY K ASCENDING WITH DUPLICATES"),
    procedure: `${load("2a", "1b", "1a")} OPEN INPUT F. ${list()}`,
    shows: "1b|1a|2a",
  },
  {
    about: "C35 a binary key is ordered by its value",
    ...keyed("RECORD KEY K", "03 K PIC S9(4) COMP."),
    procedure: `OPEN OUTPUT F. MOVE 256 TO K. WRITE R. MOVE 1 TO K. WRITE R. MOVE -5 TO K. WRITE R.
CLOSE F. OPEN INPUT F. PERFORM 3 TIMES READ F NEXT DISPLAY K CONVERSION END-PERFORM.`,
    shows: "    -5|     1|   256",
  },
  {
    about: "C36 READ PRIOR after START KEY <=",
    ...keyed("RECORD KEY K"),
    procedure: `${load("1a", "2b", "4c")} OPEN INPUT F. MOVE "3" TO K. START F KEY <= K REGARDLESS.
${list("PRIOR")}`,
    shows: "2b|1a",
  },
  {
    about: "C37 the clauses of SELECT may stand in the FD",
    environment: control('SELECT F ASSIGN "F" ORGANIZATION INDEXED.'),
    files: `FD F ACCESS MODE IS RANDOM RECORD KEY IS K ALTERNATE RECORD KEY V FILE STATUS IS S
RECORD CONTAINS 2 CHARACTERS.\n01 R.\n03 K PIC X.\n03 V PIC X.`,
    data: "01 S PIC XX.",
    procedure: `${load("2a", "1b")} OPEN INPUT F. MOVE "a" TO V. READ F KEY V. DISPLAY R S.`,
    shows: "2a00",
  },
  {
    about: "C37 a sequential file reads an editor's text, a line for each record",
    environment: control('SELECT F ASSIGN "IN.TXT".'),
    files: "FD F.\n01 R PIC X(4).",
    procedure: `OPEN INPUT F. ${list()}`,
    options: { files: { "IN.TXT": "a\nbcd\nef\n" } },
    shows: "a|bcd|ef",
  },
  {
    about: "C37 LINE SEQUENTIAL",
    ...written('"T.TXT" ORGANIZATION LINE SEQUENTIAL'),
    leaves: { "T.TXT": "ab\n" },
  },
  {
    about: "C38 a severe error without USE or FILE STATUS ends the run",
    ...keyed("RECORD KEY K"),
    procedure: "OPEN INPUT F.",
    fails: "status 35",
  },
]);

test.run();
