// Files, sorting and reports. A test's name starts with the manual's section.
import { test } from "uvu";
import { testRows } from "../../corpus/rows.js";

const ansi74 = "$ SET ANSI74";
const b2500 = "$ SET B2500";
const select = (...entries) =>
  `I-O SECTION.\nFILE-CONTROL.\n${entries.map((entry) => `SELECT ${entry}.`).join("\n")}`;
const letter = "FD F.\n01 R SZ 1.";
const key = "77 K PIC 9 COMP-1. 77 N PIC 9.";
const disk = { environment: select("F ASSIGN TO DISK"), files: letter };
const printer = { environment: select("F ASSIGN TO PRINTER"), files: letter };
const write = (...texts) =>
  texts.map((text) => `MOVE "${text}" TO R. WRITE R INVALID KEY DISPLAY "BAD ${text}".`).join("\n");
const read = 'READ F AT END DISPLAY "END" ELSE DISPLAY R.\n';
const fetch = (number) =>
  `MOVE ${number} TO K. READ F INVALID KEY DISPLAY "NO ${number}" ELSE DISPLAY R.`;

/** A, B and C in EBCDIC. */
const [a, b, c] = ["\xc1", "\xc2", "\xc3"];
const abc = { files: { F: a + b + c } };

testRows("b6700", [
  {
    about: "§5 SELECT names a kind of device, and most of its clauses have no effect",
    environment: `${select(
      "F ASSIGN TO 2 * 10 INTERCHANGE DISKPACK OR TAPE SINGLE BY AREA RESERVE 2 ALTERNATE AREAS",
      "G ASSIGN TAPE9, RESERVE NO ALTERNATE AREA",
      "H ASSIGN TO PRINTER OR BACKUP DISK RESERVE K",
      "P ASSIGN TO CARD-PUNCH",
    )}\nI-O-CONTROL. APPLY ANY TECHNIQUE ON F SAME AREA FOR F G MULTIPLE FILE TAPE CONTAINS G POSITION 1.`,
    files: `${letter}\nFD G. 01 S SZ 1.\nFD H. 01 T SZ 1.\nFD P. 01 U SZ 80.`,
    data: key,
    procedure:
      'OPEN OUTPUT F G H P. MOVE "A" TO R S T U. WRITE R INVALID STOP RUN. WRITE S. WRITE T. WRITE U TO AUXILIARY. CLOSE F LOCK G H P.',
    leaves: { F: a, G: a, H: "A\n", P: "A\n" },
  },
  {
    about: "§5 SELECT: cards are lines of text, and an absent OPTIONAL file is at its end",
    environment: select("F ASSIGN TO CARD-READER", "OPTIONAL G ASSIGN TO READER"),
    files: "FD F. 01 R SZ 80.\nFD G. 01 S SZ 80.",
    procedure: `OPEN INPUT F G. ${read} ${read} READ G AT END DISPLAY "NO G".`,
    options: { files: { F: "ONE CARD\n" } },
    shows: "ONE CARD|END|NO G",
  },
  {
    about: "§7 OPEN: a missing file ends the run",
    ...disk,
    procedure: "OPEN INPUT F.",
    fails: 'OPEN of "F" failed',
  },
  {
    about: "§5 I-O-CONTROL: SAME RECORD AREA is real",
    environment: `${select("F ASSIGN DISK", "G ASSIGN DISK")}\nI-O-CONTROL. SAME RECORD AREA FOR F, G.`,
    files: `${letter}\nFD G. 01 S SZ 1.`,
    procedure: 'MOVE "A" TO R. DISPLAY S.',
    shows: "A",
  },
  {
    about: "§6 VALUE OF ID gives the title, and the other clauses have no effect",
    ...disk,
    files: `FD F RECORDING MODE IS STANDARD; BLOCK CONTAINS 30 WORDS; RECORD CONTAINS 99 CHARACTERS;
      LABEL RECORDS ARE OMITTED WITH MULTIPLE AT END; VA OF IDENTIFICATION IS "PAY" / "WEEK" SAVE-FACTOR 7 DATA RECORD R.\n01 R SZ 1.\n01 S SZ 2.`,
    procedure: 'OPEN OUTPUT F. MOVE "AB" TO S. WRITE S INVALID STOP RUN. CLOSE F WITH CRUNCH.',
    leaves: { "PAY/WEEK": a + b },
  },
  {
    about: "§6 VALUE OF ID: an item is read at each OPEN, up to its period",
    ...disk,
    files: "FD F VALUE OF ID IS T.\n01 R SZ 1.",
    data: '77 T SZ 9 VA "A/B.JUNK".',
    procedure: `OPEN OUTPUT F. ${write("A")} CLOSE F LOCK. MOVE "C." TO T. OPEN OUTPUT F. ${write("B")} CLOSE F LOCK.`,
    leaves: { "A/B": a, C: b },
  },
  {
    about: "§6 LABEL: label records are no part of the data",
    environment: select("F ASSIGN TAPE"),
    files: "FD F LABEL RECORDS ARE HEAD.\n01 HEAD SZ 80.\n01 R SZ 1.",
    procedure: 'OPEN OUTPUT F. MOVE "A" TO R. MOVE "B" TO HEAD. WRITE R. CLOSE F.',
    leaves: { F: a },
  },
  {
    about: "§7 CLOSE: a new file outlives a plain CLOSE, but not the program",
    ...disk,
    procedure: `OPEN OUTPUT F. ${write("A")} CLOSE F. OPEN INPUT F. ${read} CLOSE F.`,
    shows: "A",
    leaves: {},
  },
  {
    about: "§7 CLOSE: a new file that nothing saves or reads is warned of",
    ...disk,
    procedure: `OPEN OUTPUT F. ${write("A")} CLOSE F.`,
    leaves: {},
    warns: "the new file F is gone when the run ends",
  },
  {
    about: "§7 CLOSE: a locked file is permanent, and may be opened again",
    ...disk,
    procedure: `OPEN OUTPUT F. ${write("A")} CLOSE F WITH LOCK. OPEN INPUT F. ${read} CLOSE F RELEASE.`,
    shows: "A",
    leaves: { F: a },
  },
  {
    about: "§7 CLOSE: RELEASE discards a new file, and the old one of its title stays",
    ...disk,
    procedure: `OPEN OUTPUT F. ${write("C")} CLOSE F RELEASE. OPEN INPUT F. ${read}`,
    options: abc,
    shows: "A",
    leaves: abc.files,
  },
  {
    about: "§7 CLOSE: PURGE deletes an old file",
    ...disk,
    procedure: "OPEN INPUT F. CLOSE F WITH PURGE.",
    options: abc,
    leaves: {},
  },
  {
    about: "§7 OPEN O-I updates a new file, whose size FILE CONTAINS gives",
    before: b2500,
    environment: select("F ASSIGN DISK SAVE ACCESS RANDOM ACTUAL KEY K"),
    files: "FD F FILE CONTAINS 1 BY 2 RECORDS.\n01 R SZ 1.",
    data: key,
    procedure: `OPEN O-I F. ${fetch(1)} ${write("B")} ${fetch(1)} MOVE 3 TO K. ${write("C")} CLOSE F LOCK. OPEN INPUT F WITH LOCK ACCESS. ${fetch(1)}`,
    options: abc,
    shows: "NO 1|B|BAD C|B",
  },
  {
    about: "§5 ACTUAL KEY: a random WRITE stores or replaces, and gaps read as zeros",
    environment: select("F ASSIGN TO 5 DISK ACCESS MODE IS RANDOM ACTUAL KEY IS K"),
    files: letter,
    data: key,
    procedure: `OPEN OUTPUT F. MOVE 3 TO K. ${write("A", "C")} MOVE 6 TO K. ${write("B")} CLOSE F LOCK. OPEN I-O F. SEEK F RECORD.
      ${fetch(3)} ${fetch(4)} ${fetch(0)} MOVE 2 TO K. READ F INVALID STOP RUN. IF R = LOW-VALUE DISPLAY "GAP".`,
    shows: "BAD B|C|NO 4|NO 0|GAP",
    leaves: { F: `\0\0${c}` },
  },
  {
    about: "§5 ACTUAL KEY follows a serial file, which SEEK repositions even after its end",
    environment: select("F ASSIGN DISK ACTUAL KEY K"),
    files: letter,
    data: key,
    procedure: `OPEN INPUT F. ${read} MOVE 3 TO K. ${read} MOVE K TO N. DISPLAY N. ${read.repeat(3)} MOVE 2 TO K. SEEK F. ${read} MOVE 9 TO K. SEEK F. ${read}`,
    options: abc,
    shows: "A|B|2|C|END|END|B|END",
  },
  {
    about: "§7 SEEK WITH KEY CONVERSION performs its USE procedure first",
    before: b2500,
    environment: select("F ASSIGN DISK ACTUAL KEY K"),
    files: letter,
    data: key,
    procedure: `DECLARATIVES.\nD SECTION. USE FOR KEY CONVERSION ON F.\nE. ADD 2 TO K.\nEND DECLARATIVES.\nM SECTION.\nP. OPEN INPUT F. MOVE 1 TO K. SEEK F WITH KEY CONVERSION. ${read}`,
    options: abc,
    shows: "C",
  },
  {
    about: "§5 in a serial update, WRITE after READ replaces, and any other WRITE moves on",
    ...disk,
    procedure: `OPEN INPUT-OUTPUT F. ${read} ${write("C", "A")} ${read} ${read} ${write("B")} CLOSE F.`,
    options: abc,
    shows: "A|C|END",
    leaves: { F: c + a + c + b },
  },
  {
    about: "§5 FILE-LIMITS are read at OPEN, and keys stay absolute",
    environment: select("F ASSIGN DISK FILE-LIMITS ARE N THRU END ACTUAL KEY K"),
    files: letter,
    data: key,
    procedure: `MOVE 2 TO N. OPEN INPUT F. MOVE 1 TO N. ${read} MOVE K TO N. DISPLAY N. ${read} ${read}`,
    options: abc,
    shows: "B|2|C|END",
  },
  {
    about: "§7 WRITE: a serial write beyond the file's size is INVALID KEY",
    environment: select("F ASSIGN TO 2 * 1 DISK"),
    files: letter,
    procedure: `OPEN OUTPUT F. ${write("A", "B", "C")} CLOSE F LOCK.`,
    shows: "BAD C",
    leaves: { F: a + b },
  },
  {
    about: "§7 WRITE: a line is printed before the paper moves, and channel 1 is a new page",
    environment: `SPECIAL-NAMES. CHANNEL 1 IS HEAD-OF-FORM.\n${printer.environment}`,
    files: letter,
    procedure: `OPEN OUTPUT F. MOVE "A" TO R. WRITE R. WRITE R BEFORE 2 LINES. WRITE R BEFORE ADVANCING TO CHANNEL 1.
      WRITE R BEFORE HEAD-OF-FORM. WRITE R BEFORE CHANNEL 5. WRITE R. CLOSE F.`,
    leaves: { F: "A\nA\n\nA\fA\fA\nA\n" },
    warns: "where channel 5 stopped was punched in a carriage tape, so it advances one line",
  },
  {
    about: "§7 WRITE: from where ANSI74 is set, the paper moves first",
    ...printer,
    procedure: `OPEN OUTPUT F. MOVE "A" TO R. WRITE R.\n${ansi74}\nMOVE "B" TO R. WRITE R. CLOSE F.`,
    leaves: { F: "A\n\nB\n" },
  },
  {
    about:
      "§7 OPEN: each listing under one title starts a new page, and only an older run's is replaced",
    ...printer,
    procedure:
      'M. PERFORM P 2 TIMES. STOP RUN.\nP. OPEN OUTPUT F. MOVE "A" TO R. WRITE R. CLOSE F.',
    options: { files: { F: "OLD\n" } },
    leaves: { F: "A\n\fA\n" },
  },
  {
    about: "§7 OPEN: decks of cards add up too",
    environment: select("F ASSIGN TO PUNCH"),
    files: letter,
    procedure:
      'M. PERFORM P 2 TIMES. STOP RUN.\nP. OPEN OUTPUT F. MOVE "A" TO R. WRITE R. CLOSE F.',
    leaves: { F: "A\nA\n" },
  },
  {
    about: "§7 CLOSE: PURGE discards only the last listing",
    ...printer,
    procedure:
      'OPEN OUTPUT F. MOVE "A" TO R. WRITE R. CLOSE F. OPEN OUTPUT F. WRITE R AFTER 1. CLOSE F PURGE.',
    leaves: { F: "A\n" },
  },
  {
    about: "the later compilers' spellings of titles and attributes",
    ...disk,
    files: 'FD F VALUE OF TITLE IS "(PAY)A/B ON PACK1.".\n01 R SZ 1.',
    procedure: `OPEN OUTPUT F. ${write("A")} CLOSE F WITH SAVE. IF ATTRIBUTE RESIDENT OF F = VALUE (TRUE)
      CHANGE ATTRIBUTE TITLE OF F TO "C.". OPEN OUTPUT F. ${write("B")} CLOSE F SAVE.`,
    leaves: { "A/B": a, C: b },
  },
  {
    about: "§6 LINAGE counts lines, and END-OF-PAGE comes with the last",
    ...printer,
    files: "FD F LINAGE IS N LINES.\n01 R SZ 1.",
    data: "77 N PIC 9 VA 3. 77 L PIC 9.",
    procedure: `M. OPEN OUTPUT F. PERFORM P 4 TIMES. STOP RUN.\nP. WRITE R AT EOP DISPLAY "FOOT" ELSE MOVE LINAGE-COUNTER TO L DISPLAY L.`,
    shows: "2|3|FOOT|2",
  },
  {
    about: "§6 LINAGE is ignored on a file that is no printer",
    ...disk,
    files: "FD F LINAGE 3.\n01 R SZ 1.",
    warns: "LINAGE has no effect on F, which is not assigned to a printer",
  },
  {
    about: "§7 CLOSE HERE overwrites the record last read, or appends after the end",
    environment: select("F ASSIGN TAPE"),
    files: letter,
    procedure: `OPEN INPUT F. ${read} ${read} CLOSE HERE F WITH NO REWIND. MOVE "A" TO R. WRITE R. CLOSE F.
      OPEN INPUT F REEL-NUMBER 1. ${read.repeat(3)} CLOSE HERE F. MOVE "C" TO R. WRITE R. CLOSE F NO REWIND.
      OPEN INPUT F REVERSED. ${read}`,
    options: abc,
    shows: "A|B|A|A|END|C",
    leaves: { F: a + a + c },
  },
  {
    about: "§6 BLOCK a TO b makes records as long as their DEPENDING item says",
    environment: select("F ASSIGN TAPE"),
    files:
      "FD F BLOCK CONTAINS 1 TO 90 CHARACTERS.\n01 R SZ 1 TO 5 DEPENDING ON N. 03 FILLER SZ 5.",
    data: key,
    procedure: `OPEN OUTPUT F. MOVE 2 TO N. MOVE "ABC" TO R. WRITE R. CLOSE F. MOVE 5 TO N. OPEN INPUT F. ${read} DISPLAY N.`,
    shows: "AB|2",
  },
  {
    about: "§6 BLOCK: without DEPENDING, a record's first four characters give its length",
    environment: select("F ASSIGN TAPE"),
    files: "FD F BLOCK CONTAINS 5 TO 90 CHARACTERS.\n01 R SZ 5 TO 8. 03 L PIC 9(4). 03 T SZ 4.",
    procedure: `OPEN OUTPUT F. MOVE 6 TO L. MOVE "ABCD" TO T. WRITE R. CLOSE F.
      MOVE SPACES TO T. OPEN INPUT F. READ F AT END STOP RUN. DISPLAY L T "]".`,
    shows: "0006AB  ]",
  },
  {
    about: "§7 SORT orders text as EBCDIC, qualifies its keys, and ignores its resources",
    environment: select(
      "F ASSIGN READER",
      "G ASSIGN PUNCH",
      "S ASSIGN TO SORT DISK AND 3 SORT-TAPES",
    ),
    files: "FD F. 01 R. 03 K SZ 1.\nFD G. 01 Q SZ 1.\nSD S. 01 T. 03 K SZ 1.",
    procedure:
      "SORT S ON ASCENDING KEY K USING F GIVING G MEMORY SIZE 2 * 6000 WORDS DISK SIZE 9 MODULES RESTART IS 1.",
    options: { files: { F: "1\nA\na\n" } },
    leaves: { F: "1\nA\na\n", G: "a\nA\n1\n" },
  },
  {
    about: "§7 SORT: under B2500 its files take options of CLOSE",
    before: b2500,
    environment: select("F ASSIGN DISK", "G ASSIGN DISK", "S ASSIGN TO 3 SORT-TAPES"),
    files: `${letter}\nFD G. 01 Q SZ 1.\nSD S. 01 T SZ 1.`,
    procedure: "SORT S RUN ON ERROR DESCENDING T USING F PURGE GIVING G LOCK.",
    options: abc,
    leaves: { G: c + b + a },
  },
  {
    about: "§7 MERGE hands records to a section",
    environment: select("F ASSIGN DISK", "G ASSIGN DISK", "S ASSIGN TO MERGE"),
    files: `${letter}\nFD G. 01 Q SZ 1.\nSD S. 01 T SZ 1.`,
    procedure:
      "M SECTION.\nP. MERGE S ASCENDING T USING F, G OUTPUT PROCEDURE O. STOP RUN.\nO SECTION.\nL. RETURN S AT END NEXT SENTENCE ELSE DISPLAY T GO TO L.",
    options: { files: { F: a + c, G: b } },
    shows: "A|B|C",
  },
  {
    about: "Appendix B: FILE STATUS and OPEN EXTEND",
    before: ansi74,
    environment: select("F ASSIGN DISK ORGANIZATION SEQUENTIAL FILE STATUS IS S"),
    files: letter,
    data: "77 S SZ 2.",
    procedure: `OPEN EXTEND F. ${write("B")} DISPLAY S. CLOSE F. OPEN INPUT F. ${"READ F AT END DISPLAY S.\n".repeat(3)}`,
    options: { files: { F: a } },
    shows: "00|10",
    leaves: { F: a + b },
  },
  {
    about: "§6 CODE-SET translates a file",
    before: ansi74,
    environment: `SPECIAL-NAMES. US IS STANDARD-1.\n${select("F ASSIGN TAPE")}`,
    files: "FD F CODE-SET IS US.\n01 R SZ 2.",
    procedure: 'OPEN OUTPUT F. MOVE "A1" TO R. WRITE R. CLOSE F.',
    leaves: { F: "A1" },
  },
  {
    about: "Appendix B: an indexed file is loaded in EBCDIC order, and a plain CLOSE keeps it",
    before: ansi74,
    environment: select(
      "F ASSIGN TO 2 * 9 DISK ORGANIZATION INDEXED ACCESS DYNAMIC RECORD KEY R FILE STATUS S",
    ),
    files: 'FD F VALUE OF ID "X", KEYSPERENTRY IS 1, AREAOVERFLOW 2, FILEOVERFLOW 1.\n01 R SZ 1.',
    data: "77 S SZ 2.",
    procedure: `OPEN OUTPUT F. ${write("B", "1", "A")} DISPLAY S. CLOSE F. OPEN I-O F. ${write("A", "B")} DISPLAY S.
      MOVE "Z" TO R. READ F INVALID DISPLAY R S. START F KEY > R INVALID STOP RUN. READ F NEXT AT END STOP RUN. DISPLAY R.`,
    shows: "BAD A|21|BAD B|22|Z23|1",
  },
  {
    about: "§7 USE: under ANSI74 the procedure takes the place of AT END",
    before: ansi74,
    ...disk,
    procedure:
      'DECLARATIVES.\nD SECTION. USE AFTER STANDARD EXCEPTION PROCEDURE ON F.\nE. DISPLAY "USE".\nEND DECLARATIVES.\nM SECTION.\nP. OPEN INPUT F. READ F. DISPLAY "ON".',
    options: { files: { F: "" } },
    shows: "USE|ON",
  },
  {
    about: "§7 USE: with neither a phrase nor a procedure, the end of a file ends the run",
    before: ansi74,
    environment: select("F ASSIGN DISK FILE STATUS S"),
    files: letter,
    data: "77 S SZ 2.",
    procedure: 'OPEN INPUT F. READ F. DISPLAY "ON".',
    options: { files: { F: "" } },
    shows: "",
    fails: "there are no more records",
  },
  {
    about: "§7 USE: procedures for labels and short blocks never run",
    environment: select("F ASSIGN TAPE"),
    files: letter,
    procedure: `DECLARATIVES.\nD SECTION. USE AFTER STANDARD BEGINNING FILE LABEL PROCEDURE ON INPUT.\nD1. DISPLAY "LABEL".
E SECTION. USE AFTER RECORD SIZE ERROR ON F.\nE1. DISPLAY "SHORT".\nEND DECLARATIVES.\nM SECTION.\nP. OPEN INPUT F. ${read}`,
    options: abc,
    shows: "A",
    warns:
      "D is kept but never runs, as no file has a tape label\nE is kept but never runs, as no file has a short block",
  },
  {
    about: "§9 the attributes TITLE, PRESENT, OPEN and EOF",
    ...disk,
    data: "77 TITLE SZ 9. 77 N PIC 9.",
    procedure: `M. MOVE F (PRESENT) TO N. SET F (TITLE) TO "A/B.". IF F (PRESENT) = VALUE TRUE AND F (TITLE) = "A/B." DISPLAY N F (OPEN).
      OPEN INPUT F. PERFORM P UNTIL F (EOF) = VALUE TRUE. MOVE F (TITLE) TO TITLE. COMPUTE N = F (OPEN) + 1. DISPLAY TITLE N. STOP RUN.\nP. ${read}`,
    options: { files: { "A/B": a } },
    shows: "00|A|END|A/B.     2",
  },
  {
    about: "§9 PAGESIZE brings END-OF-PAGE without LINAGE",
    ...printer,
    procedure:
      'M. SET F (PAGESIZE) TO 2. OPEN OUTPUT F. PERFORM P 2 TIMES. STOP RUN.\nP. WRITE R AT END-OF-PAGE DISPLAY "FOOT" ELSE DISPLAY "BODY".',
    shows: "BODY|FOOT",
  },
  {
    about: "§9 in a USE procedure of one file, FILE stands for that file",
    before: ansi74,
    ...disk,
    procedure:
      "DECLARATIVES.\nD SECTION. USE AFTER ERROR PROCEDURE ON F.\nE. DISPLAY FILE (EOF).\nEND DECLARATIVES.\nM SECTION.\nP. OPEN INPUT F. READ F.",
    options: { files: { F: "" } },
    shows: "1",
  },
  {
    about: "§9 setting another attribute is warned of",
    ...disk,
    procedure:
      'SET F (FLEXIBLE) TO VALUE TRUE. SET F (KIND) TO VALUE PACK. SET F (AREACLASS, 28) TO 9. SET F (FAMILY) DOWN BY "N".',
    warns: "setting the file attribute FLEXIBLE has no effect",
  },
  {
    about: "§9 reading another attribute is refused",
    ...disk,
    procedure: "DISPLAY F (BLOCKSIZE).",
    fails: "the file attribute BLOCKSIZE cannot be read",
  },
  {
    about: "§11 a report may print the date, a register or a function",
    ...printer,
    files: "FD F REPORT IS SUMMARY.",
    data: `77 N PIC S9 VA -4.\nREPORT SECTION.\nRD SUMMARY CONTROL FINAL.\n01 ENTRY-LINE TYPE DETAIL LINE PLUS 1.
      03 COLUMN 1 PIC 99-99-99 SOURCE TODAYS-DATE. 03 COLUMN 10 PIC 9 SOURCE ABS (N). 03 COLUMN 12 PIC XX DISPLAY-1 VA "OK". 03 COLUMN 15 PIC 9 SOURCE TALLY.
      01 TYPE CF FINAL LINE PLUS 1. 03 COLUMN 1 PIC -9 SUM N.`,
    procedure: "OPEN OUTPUT F. INITIATE SUMMARY. GENERATE ENTRY-LINE. TERMINATE SUMMARY. CLOSE F.",
    options: { clock: () => new Date(1976, 6, 4) },
    leaves: { F: "07-04-76 4 OK 0\n-4\n" },
  },
]);

test.run();
