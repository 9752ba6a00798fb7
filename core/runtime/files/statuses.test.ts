// The statuses that need a description of their own, and who gets to hear of a failure.
import { test } from "uvu";
import { testRows } from "../../../corpus/rows.js";
import { select } from "./testing.js";

const status = "01 S PIC XX.";
const plain = {
  environment: select('F ASSIGN "F" STATUS S'),
  files: "FD F.\n01 R PIC XXX.",
  data: status,
};
const unwatched = { ...plain, environment: select('F ASSIGN "F"') };
const varying = {
  ...plain,
  files: "FD F RECORD VARYING 2 TO 4 DEPENDING N.\n01 R PIC X(4).",
  data: `${status}\n01 N PIC 9.`,
};
const relative = (clauses) => ({
  ...plain,
  environment: select(`F ASSIGN "F" ORGANIZATION RELATIVE ${clauses} STATUS S`),
  data: `${status}\n01 K PIC 9.`,
});
const using = (...targets) => {
  const sections = targets.map(
    (target, at) =>
      `U${at} SECTION. USE AFTER ERROR PROCEDURE ${target}.\nP${at}. DISPLAY "${target} " S.`,
  );
  return `DECLARATIVES.\n${sections.join("\n")}\nEND DECLARATIVES.\nM SECTION.\nP.`;
};

testRows("ansi", [
  {
    about: "a variable record is written with its length, and read back with it",
    ...varying,
    procedure: `OPEN OUTPUT F. MOVE 2 TO N. WRITE R FROM "ABCD". MOVE 4 TO N. WRITE R. CLOSE F.
      OPEN INPUT F. READ F. DISPLAY N. READ F. DISPLAY N R.`,
    shows: "2|4ABCD",
    leaves: { F: "\0\x02\0\0AB\0\x04\0\0ABCD" },
  },
  {
    about: "descriptions of several sizes make records vary",
    ...plain,
    files: "FD F.\n01 R PIC XXX.\n01 SHORT PIC X.",
    procedure: 'OPEN OUTPUT F. WRITE R FROM "ABC". WRITE SHORT.',
    leaves: { F: "\0\x03\0\0ABC\0\x01\0\0A" },
  },
  {
    about: "04: a record is longer or shorter than its description allows",
    ...varying,
    options: { files: { F: "\0\x05\0\0ABCDE\0\x01\0\0Z" } },
    procedure: "OPEN INPUT F. READ F. DISPLAY S N R. READ F. DISPLAY S N.",
    shows: "044ABCD|041",
  },
  {
    about: "07: a disk has nothing to rewind",
    ...plain,
    procedure: "OPEN OUTPUT F NO REWIND. DISPLAY S. CLOSE F NO REWIND. DISPLAY S.",
    shows: "07|07",
  },
  {
    about: "14: the record's number does not fit the key",
    ...relative("RELATIVE KEY K"),
    options: { files: { F: `${"\0".repeat(99)}\x03\0\0\0\0\0\0\0ABC` } },
    procedure: 'OPEN INPUT F. READ F AT END DISPLAY "END " S.',
    shows: "END 14",
  },
  {
    about: "24: the next record's number does not fit the key",
    ...relative("RELATIVE KEY K"),
    procedure:
      "OPEN OUTPUT F. PERFORM 10 TIMES WRITE R INVALID KEY DISPLAY K S END-WRITE END-PERFORM.",
    shows: "924",
  },
  {
    about: "24: there is no record 0",
    ...relative("ACCESS RANDOM RELATIVE KEY K"),
    procedure: "OPEN OUTPUT F. MOVE 0 TO K. WRITE R INVALID KEY DISPLAY S.",
    shows: "24",
  },
  {
    about: "31: the name is blank",
    ...plain,
    environment: select("F ASSIGN WHERE STATUS S"),
    data: `${status}\n01 WHERE PIC X(9) VALUE SPACES.`,
    procedure: "OPEN OUTPUT F. DISPLAY S.",
    shows: "31",
  },
  {
    about: "44: a length outside the range, or a REWRITE that changes it",
    ...varying,
    procedure: `OPEN OUTPUT F. MOVE 1 TO N. WRITE R. DISPLAY S. MOVE 5 TO N. WRITE R. DISPLAY S.
      MOVE 3 TO N. WRITE R FROM "ABC". CLOSE F.
      OPEN I-O F. READ F. MOVE 4 TO N. REWRITE R. DISPLAY S.`,
    shows: "44|44|44",
    leaves: { F: "\0\x03\0\0ABC" },
  },
  {
    about: "46: READ NEXT after a START that failed",
    ...relative("RELATIVE KEY K"),
    procedure: `OPEN OUTPUT F. WRITE R. CLOSE F. OPEN INPUT F. MOVE 5 TO K.
      START F KEY = K. DISPLAY S. READ F. DISPLAY S.`,
    shows: "23|46",
  },
  {
    about: "61: two files of one run may read the same path, but not both write it",
    environment: select('F ASSIGN "F"', 'G ASSIGN "F" STATUS S'),
    files: "FD F.\n01 R PIC X.\nFD G.\n01 Q PIC X.",
    data: status,
    procedure: `OPEN OUTPUT F. WRITE R FROM "A". OPEN EXTEND G. DISPLAY S. OPEN OUTPUT G. DISPLAY S.
      OPEN INPUT G. READ G. DISPLAY S Q.`,
    shows: "61|61|00A",
  },
  {
    about: "a failure that nothing handles names the file and the line",
    ...unwatched,
    procedure: "OPEN OUTPUT F.\nREAD F AT END CONTINUE.",
    fails: 'main.cob:15: error: READ of "F" failed with status 47: the file is not open for input',
  },
  {
    about: "the file's own USE procedure outranks that of its mode",
    ...plain,
    procedure: `${using("INPUT", "F")} OPEN INPUT F.`,
    shows: "F 35",
  },
  {
    about: "the USE procedure of a mode serves the files that are open in it, or being opened",
    ...plain,
    procedure: `${using("INPUT", "OUTPUT", "I-O", "EXTEND")}
      OPEN INPUT F. OPEN I-O F. OPEN EXTEND F. OPEN OUTPUT F. READ F. DISPLAY "ON".`,
    shows: "INPUT 35|I-O 35|EXTEND 35|OUTPUT 47|ON",
  },
  {
    about: "AT END keeps the USE procedure out, and an error takes neither phrase",
    ...plain,
    options: { files: { F: "" } },
    procedure: `${using("F")} OPEN INPUT F.
      PERFORM 2 TIMES READ F AT END DISPLAY "END" NOT AT END DISPLAY "RECORD" END-READ END-PERFORM.`,
    shows: "END|F 46",
  },
  {
    about: "files of a SAME RECORD AREA clause share their record",
    environment: `${select('F ASSIGN "F"', 'G ASSIGN "G"')}\nI-O-CONTROL. SAME RECORD AREA F G.`,
    files: "FD F.\n01 R PIC XXX.\nFD G.\n01 Q PIC XX.",
    options: { files: { F: "ABC" } },
    procedure: "OPEN INPUT F OUTPUT G. READ F. WRITE Q.",
    leaves: { F: "ABC", G: "AB" },
  },
  {
    about: "REVERSED reads from the last record",
    ...plain,
    options: { files: { F: "ABCDEF" } },
    procedure: "OPEN INPUT F REVERSED. READ F. DISPLAY R. READ F. DISPLAY R. READ F. DISPLAY S.",
    shows: "DEF|ABC|10",
  },
  {
    about: "CODE-SET translates on the way out and in",
    ...plain,
    environment: `CONFIGURATION SECTION.\nSPECIAL-NAMES. ALPHABET E IS EBCDIC.\n${plain.environment}`,
    files: "FD F CODE-SET E.\n01 R PIC XXX.",
    procedure: 'OPEN OUTPUT F. WRITE R FROM "A1". CLOSE F. OPEN INPUT F. READ F. DISPLAY R.',
    shows: "A1",
    leaves: { F: "\xc1\xf1\x40" },
  },
  {
    about: "STOP RUN saves a file that is still open",
    ...unwatched,
    procedure: 'OPEN OUTPUT F. WRITE R FROM "ABC". STOP RUN.',
    leaves: { F: "ABC" },
  },
  {
    about: "a run-time error saves a file that is still open",
    ...unwatched,
    procedure: 'OPEN OUTPUT F. WRITE R FROM "ABC". MOVE "7" TO S. CALL S.',
    fails: "is not found",
    leaves: { F: "ABC" },
  },
]);

test.run();
