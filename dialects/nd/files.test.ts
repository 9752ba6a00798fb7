import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";

const select = (clauses) => `INPUT-OUTPUT SECTION.\nFILE-CONTROL.\nSELECT ${clauses}.`;
const sequential = select("F ASSIGN 'F:DATA' STATUS S");
const status = "01 S PIC XX.";
const indexed = {
  environment: select(
    "F ASSIGN 'F:DATA' ORGANIZATION INDEXED ACCESS DYNAMIC RECORD KEY K ALTERNATE RECORD KEY A WITH DUPLICATES STATUS S",
  ),
  files: "FD F.\n01 R.\n02 K PIC X.\n02 A PIC X.",
  data: status,
};
const loaded =
  "OPEN I-O F. MOVE '3X' TO R. WRITE R. MOVE '1X' TO R. WRITE R. MOVE '2Y' TO R. WRITE R.";

testRows("nd", [
  {
    about: "N53 N54 NAME:TYPE is a file of fixed records",
    environment: sequential,
    files:
      "FD F BLOCK CONTAINS 2 RECORDS VALUE OF FILE-ID IS 7 RECORDING MODE IS F.\n01 R PIC XXX.",
    data: status,
    procedure: "OPEN OUTPUT F. WRITE R FROM 'A'. WRITE R FROM 'BC'. CLOSE F.",
    leaves: { "F.DATA": "A  BC " },
  },
  {
    about: "N55 a V record follows its count",
    environment: sequential,
    files: "FD F RECORDING V RECORD CONTAINS 1 TO 5 CHARACTERS DEPENDING ON N.\n01 R PIC X(5).",
    data: `${status}\n01 N COMP VALUE 2.`,
    procedure:
      "OPEN OUTPUT F. WRITE R FROM 'ABCDE'. CLOSE F. MOVE 0 TO N. OPEN INPUT F. READ F. DISPLAY N.",
    shows: "00002+",
    leaves: { "F.DATA": "\0\x02AB" },
  },
  {
    about: "N56 a T file advances before each line",
    environment: sequential,
    files: "FD F RECORDING MODE TEXT-FILE.\n01 R PIC XXX.",
    data: status,
    procedure:
      "OPEN OUTPUT F. WRITE R FROM 'A'. WRITE R FROM 'B'. CLOSE F. OPEN INPUT F. READ F. DISPLAY R.",
    shows: "A",
    leaves: { "F.DATA": "\r\nA\r\nB" },
  },
  {
    about: "N56 only a sequential file is text",
    ...indexed,
    files: "FD F RECORDING T.\n01 R.\n02 K PIC X.\n02 A PIC X.",
    fails: "only a sequential file",
  },
  {
    about: "N57 an absent OPTIONAL file is empty",
    environment: select("OPTIONAL F ASSIGN 'F:DATA' STATUS S"),
    files: "FD F.\n01 R PIC X.",
    data: status,
    procedure:
      "OPEN INPUT F. DISPLAY S. READ F AT END DISPLAY S. CLOSE F. OPEN EXTEND F. WRITE R FROM 'A'.",
    shows: "00|10",
    leaves: { "F.DATA": "A" },
  },
  {
    about: "N58 duplicates come back as written",
    ...indexed,
    procedure: `${loaded} MOVE 'X' TO A. READ F KEY IS A. DISPLAY K. READ F NEXT. DISPLAY K.`,
    shows: "3|1",
  },
  {
    about: "N58 a relative key may have twelve digits",
    environment: select("F ASSIGN 'F:DATA' ORGANIZATION RELATIVE ACCESS DYNAMIC RELATIVE KEY K"),
    files: "FD F.\n01 R PIC X.",
    data: "01 K PIC 9(12) VALUE 900000000001.",
    procedure:
      "OPEN OUTPUT F. WRITE R FROM 'A'. CLOSE F. MOVE 0 TO K. OPEN INPUT F. READ F NEXT. DISPLAY K.",
    shows: "900000000001",
  },
  {
    about: "N59 READ PREVIOUS goes back to AT END",
    ...indexed,
    procedure: `${loaded} READ F. READ F PREVIOUS. DISPLAY K. READ F PREVIOUS AT END DISPLAY S.`,
    shows: "1|10",
  },
  {
    about: "N60 START LESS finds the last that fits",
    ...indexed,
    procedure: `${loaded} MOVE '3' TO K. START F KEY LESS K. READ F NEXT. DISPLAY K. MOVE '1' TO K. START F KEY < K INVALID KEY DISPLAY S.`,
    shows: "2|23",
  },
  {
    about: "N61 N62 USE sees the vendor's status",
    environment: sequential,
    files: "FD F.\n01 R PIC X.",
    data: status,
    procedure:
      "DECLARATIVES.\nE SECTION. USE AFTER ERROR PROCEDURE ON F.\nP. DISPLAY S.\nEND DECLARATIVES.\nM SECTION.\nOPEN INPUT F. READ F. CLOSE F.",
    shows: "99|95|98",
  },
  {
    about: "N62 a status item alone does not stop the abort",
    environment: sequential,
    files: "FD F.\n01 R PIC X.",
    data: status,
    procedure: "OPEN INPUT F. DISPLAY 'ON'.",
    shows: "",
    fails: "F.DATA",
  },
  {
    about: "N63 locks change nothing for a lone program",
    ...indexed,
    procedure: `${loaded} CLOSE F. OPEN I-O F WITH MULTI-USER-MODE IMMEDIATE-WRITE MANUAL-UNLOCK. READ F WITH LOCK KEY IS K. REWRITE R. UNLOCK F. DISPLAY S R.`,
    shows: "002Y",
  },
  {
    about: "N64 SORT keeps equal keys in order",
    environment: `${sequential}\nSELECT W ASSIGN 'W:DATA'.`,
    files: "FD F.\n01 R PIC XX.\nSD W RECORDING F.\n01 WR.\n02 K PIC X.\n02 PIC X.",
    data: status,
    procedure: "SORT W ASCENDING KEY K USING F GIVING F.",
    options: { files: { "F.DATA": "B2A9B1" } },
    leaves: { "F.DATA": "A9B2B1" },
  },
  {
    about: "O19 records of several sizes are fixed too, unless the FD says otherwise",
    environment: sequential,
    data: status,
    files: "FD F.\n01 R PIC XXX.\n01 Q PIC X.",
    procedure: "OPEN OUTPUT F. WRITE R FROM 'ABC'. WRITE Q FROM 'D'. CLOSE F.",
    leaves: { "F.DATA": "ABCDBC" },
  },
  {
    about: "O19 ADVANCING makes a file text",
    environment: sequential,
    data: status,
    files: "FD F.\n01 R PIC XXX.",
    procedure: "OPEN OUTPUT F. WRITE R FROM 'A' BEFORE 1. CLOSE F.",
    leaves: { "F.DATA": "A\r\n" },
  },
  {
    about: "O19 but not one of the mode F",
    environment: sequential,
    data: status,
    files: "FD F RECORDING MODE F.\n01 R PIC XXX.",
    procedure: "OPEN OUTPUT F. WRITE R FROM 'A' BEFORE 1. CLOSE F.",
    leaves: { "F.DATA": "A  " },
    warns: "ADVANCING has no effect on F",
  },
  ...[
    ["with parity bits", "A\xc3\x8d\nB\x8d\n\x17OLD\0"],
    ["whose parity bits were cleared", "AC\r\nB\r\n\x17\0\0"],
  ].map(([kind, content]) => ({
    about: `N13 text ${kind} is read up to its end mark`,
    environment: sequential,
    data: status,
    files: "FD F RECORDING T.\n01 R PIC XXX.",
    procedure: "OPEN INPUT F. DO READ F AT END EXIT-DO. DISPLAY R. END-DO. CLOSE F. OPEN EXTEND F.",
    options: { files: { "F.DATA": content } },
    shows: "AC|B",
    fails: "so it can only be read",
  })),
]);

test.run();
