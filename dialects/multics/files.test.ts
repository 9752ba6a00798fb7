import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";

const select = (clauses) => `INPUT-OUTPUT SECTION.\nFILE-CONTROL.\nSELECT ${clauses}.`;
const files = "FD F.\n01 R PIC XXX.";
const status = "01 S PIC XX.\n01 D PIC 9(4).";
const writeOne = 'OPEN OUTPUT F. WRITE R FROM "A". CLOSE F.';
const showingErrors =
  "DECLARATIVES.\nE SECTION. USE AFTER ERROR PROCEDURE ON F.\nP. DISPLAY S D.\nEND DECLARATIVES.\nM SECTION.\n";

testRows("multics", [
  {
    about: "M37 the path is the program and the switch",
    name: "pay",
    environment: select("F ASSIGN TO Out_1-virtual"),
    files,
    procedure: writeOne,
    leaves: { "pay.Out_1": "A  " },
  },
  {
    about: "M37 an unknown device is refused",
    environment: select("F ASSIGN TO out-drum"),
    files,
    fails: "the device DRUM",
  },
  {
    about: "M38 CATALOG-NAME is read at each OPEN",
    environment: select("F ASSIGN TO f CATALOG-NAME IS P"),
    files,
    data: '01 P PIC X(9) VALUE "one".',
    procedure: `${writeOne} MOVE "two" TO P. ${writeOne}`,
    leaves: { one: "A  ", two: "A  " },
  },
  {
    about: "M39 a stream keeps trailing spaces",
    environment: select("F ASSIGN TO f ORGANIZATION IS STREAM"),
    files,
    procedure: writeOne,
    leaves: { "MAIN.f": "A  \n" },
  },
  {
    about: "M40 a printer advances first",
    environment: `CONFIGURATION SECTION.\nSPECIAL-NAMES. HOF IS TOP-LINE.\n${select("F ASSIGN TO f-printer")}`,
    files,
    procedure: 'OPEN OUTPUT F. WRITE R FROM "A". WRITE R FROM "B" AFTER TOP-LINE. CLOSE F.',
    leaves: { "MAIN.f": "\nA  \n\fB  \n" },
  },
  {
    about: "M41 the second status key gives the detail",
    environment: select("F ASSIGN TO f FILE STATUS IS S, D"),
    files,
    data: status,
    procedure: `${showingErrors}OPEN INPUT F. CLOSE F. ${writeOne} OPEN INPUT F. READ F. READ F.`,
    shows: "301295|302036|103410",
  },
  {
    about: "M42 FILE STATUS alone does not stop the error",
    environment: select("F ASSIGN TO f FILE STATUS IS S"),
    files,
    data: status,
    procedure: 'OPEN INPUT F. DISPLAY "ON".',
    shows: "",
    fails: "MAIN.f",
  },
  {
    about: "M43 DEPENDING ON gives and takes the length",
    environment: select("F ASSIGN TO f WITH VLR"),
    files: "FD F RECORD CONTAINS 1 TO 3 CHARACTERS DEPENDING ON N.\n01 R PIC XXX.",
    data: "01 N PIC 9 VALUE 2.",
    procedure: `${writeOne} MOVE 0 TO N. OPEN INPUT F. READ F. DISPLAY N.`,
    shows: "2",
  },
  {
    about: "M44 programs share an EXTERNAL switch",
    environment: select("EXTERNAL F ASSIGN TO log"),
    files,
    procedure: 'OPEN OUTPUT F. WRITE R FROM "A". CALL "S". CLOSE F.',
    others: {
      "s.cob": {
        name: "S",
        environment: select("EXTERNAL G ASSIGN TO log"),
        files: "FD G.\n01 Q PIC XXX.",
        procedure: 'OPEN OUTPUT G. WRITE Q FROM "B". EXIT PROGRAM.',
      },
    },
    leaves: { "MAIN.log": "A  B  " },
  },
  {
    about: "M45 a temporary file is gone after the run",
    environment: `${select("F ASSIGN TO f")}\nI-O-CONTROL. APPLY FILE IS TEMPORARY ON F APPLY NO DETACH AT CLOSE ON F.`,
    files,
    procedure: `${writeOne} OPEN INPUT F. READ F. DISPLAY R.`,
    shows: "A",
    leaves: {},
  },
  {
    about: "M46 an absent OPTIONAL file opens with 00",
    environment: select("OPTIONAL F ASSIGN TO f FILE STATUS IS S D"),
    files,
    data: status,
    procedure: "OPEN INPUT F. DISPLAY S. READ F AT END DISPLAY S D.",
    shows: "00|103410",
  },
  {
    about: "M47 the environment attaches a switch",
    environment: select("F ASSIGN TO out-preattached"),
    files,
    procedure: writeOne,
    options: { env: { out: "there" } },
    leaves: { there: "A  " },
  },
  {
    about: "M47 ATTACH-OPTIONS may name a file",
    environment: `${select("F ASSIGN TO f")}\nI-O-CONTROL. APPLY ATTACH-OPTIONS ARE "vfile_ here" ON F.`,
    files,
    procedure: writeOne,
    leaves: { here: "A  " },
  },
  {
    about: "M47 a tape is a disk file",
    environment: `${select("F ASSIGN TO f-tape ORGANIZATION IS ANSI SEQUENTIAL")}\nI-O-CONTROL. APPLY TAPE-OPTIONS ARE DENSITY IS 1600 RETAIN ON F.`,
    files: 'FD F VALUE OF FILE-ID IS "X".\n01 R PIC XXX.',
    procedure: writeOne,
    leaves: { "MAIN.f": "A  " },
  },
  {
    about: "M47 -extend keeps what the file holds",
    environment: `${select("F ASSIGN TO f ORGANIZATION IS STREAM")}\nI-O-CONTROL. APPLY ATTACH-OPTIONS ARE "vfile_ log -extend" ON F.`,
    files,
    procedure: writeOne,
    options: { files: { log: "old\n" } },
    leaves: { log: "old\nA  \n" },
  },
  {
    about: "M47 a switch may be a synonym of the terminal's",
    environment: `${select("F ASSIGN TO f ORGANIZATION IS STREAM")}\nI-O-CONTROL. APPLY ATTACH-OPTIONS ARE "syn_ user_output" ON F.`,
    files,
    procedure: writeOne,
    shows: "A",
  },
  {
    about: "M47 another I/O module is warned of",
    environment: `${select("F ASSIGN TO f ORGANIZATION IS STREAM")}\nI-O-CONTROL. APPLY ATTACH-OPTIONS ARE "tape_ansi_ vol1" ON F.`,
    files,
    procedure: writeOne,
    warns: 'the attachment "tape_ansi_ vol1" is not made',
    leaves: { "MAIN.f": "A  \n" },
  },
  {
    about: "M43 RECORDING MODE F forces the largest size",
    environment: select("F ASSIGN TO f"),
    files: `FD F RECORDING MODE IS F.\n01 R PIC X.\n01 Q PIC XXX.`,
    procedure: `MOVE "XYZ" TO Q. ${writeOne}`,
    leaves: { "MAIN.f": "AYZ" },
  },
]);

test.run();
