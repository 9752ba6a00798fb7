// Programs whose meaning is easily lost. Each must print the same before and after normalizing.
// The expected values are model-derived from the manuals; no original compiler was run.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../../corpus/testing.js";
import { completed, errorsOf, normalized, sameAfterNormalizing, textsOf } from "./testing.js";

function keeps(name, dialect, stds, fragment, expected, stdin?) {
  test(name, async () => {
    const sources = typeof fragment === "string" ? completed(fragment) : fragment;
    for (const std of stds) {
      const { stdout } = await sameAfterNormalizing(sources, {
        dialect,
        std,
        format: "fixed",
        stdin,
      });
      assert.is(stdout.trimEnd().replaceAll("\n", "/"), expected);
    }
  });
}

function warns(name, dialect, fragment, line, pattern) {
  test(name, async () => {
    const source = completed(fragment);
    const { diagnostics } = await normalized(source, { dialect, format: "fixed" });
    const warning = diagnostics.find(({ message }) => pattern.test(message));
    assert.is(warning?.severity, "warning");
    assert.match(source.split("\n")[warning.at.line - 1], line);
  });
}

keeps(
  "VARYING and INITIALIZE wrap a binary item round",
  "microfocus",
  ["74", "85"],
  `\
01 B PIC X COMP-X.
01 PASSES PIC 99 VALUE 0.
    PERFORM VARYING B FROM 250 BY 3 UNTIL B < 9 OR PASSES > 20
        ADD 1 TO PASSES END-PERFORM.
    DISPLAY PASSES " " B.
    INITIALIZE B REPLACING NUMERIC BY 300. DISPLAY B.`,
  "02 000/044",
);

keeps(
  "a receiver that is named twice is changed twice",
  "nd",
  ["85"],
  `\
01 N PIC S9(4) COMP VALUE 10.
01 CARD.
   02 Z PIC S99.
    MOVE "0A" TO CARD.
    ADD 5 TO N N Z Z ON SIZE ERROR DISPLAY "FULL".
    DISPLAY N CARD.`,
  "0020+1A",
);

keeps(
  "a total and a table that nothing clears start as spaces",
  "microfocus",
  ["74", "85"],
  `\
01 TOTAL PIC 9(4) COMP.
01 ROW.
   05 CELL PIC 99 OCCURS 3.
    PERFORM 3 TIMES ADD 1 TO TOTAL END-PERFORM.
    MOVE 7 TO CELL (1).
    DISPLAY TOTAL " " ROW "|".`,
  "8227 07    |",
);

keeps(
  "ZERO in a group leaves no overpunch",
  "multics",
  ["74", "85"],
  `\
01 TOTALS.
   02 NET PIC S99.
    MOVE ZEROS TO TOTALS. DISPLAY NET.
    ADD 1 TO NET. DISPLAY NET. STOP RUN.`,
  "00/0A",
);

keeps(
  "a skipped record is there for a serial reader",
  "b6700",
  ["74", "85"],
  `\
SELECT BY-KEY ASSIGN TO DISK ACCESS RANDOM ACTUAL KEY K.
SELECT IN-TURN ASSIGN TO DISK.
FD BY-KEY VALUE OF ID IS "X".
01 WRITTEN PIC X.
FD IN-TURN VALUE OF ID IS "X".
01 FOUND PIC X.
WORKING-STORAGE SECTION.
77 K PIC 9 COMP-1 VALUE 3.
MAIN-LINE.
    OPEN OUTPUT BY-KEY. MOVE "C" TO WRITTEN.
    WRITE WRITTEN INVALID KEY STOP RUN.
    DISPLAY WRITTEN. CLOSE BY-KEY WITH LOCK. OPEN INPUT IN-TURN.
NEXT-ONE.
    READ IN-TURN AT END CLOSE IN-TURN STOP RUN.
    IF FOUND = LOW-VALUE DISPLAY "GAP" ELSE DISPLAY FOUND.
    GO TO NEXT-ONE.`,
  "C/GAP/GAP/C",
);

keeps(
  "OPEN INPUT fails on a missing file that OPEN I-O makes",
  "nd",
  ["85"],
  `\
SELECT F ASSIGN TO "F:DATA" ORGANIZATION INDEXED
    RECORD KEY K FILE STATUS S.
FD F.
01 K PIC XX.
WORKING-STORAGE SECTION.
01 S PIC XX.
PROCEDURE DIVISION.
DECLARATIVES.
ERROR-PART SECTION. USE AFTER ERROR PROCEDURE ON F.
FAILED. DISPLAY "USE " S.
END DECLARATIVES.
MAIN-PART SECTION.
MAIN-LINE.
    OPEN INPUT F. OPEN I-O F. DISPLAY S. CLOSE F. STOP RUN.`,
  "USE 99/00",
);

keeps(
  "a RELATIVE KEY with a sign",
  "nd",
  ["74", "85"],
  `\
SELECT F ASSIGN TO "F:DATA" ORGANIZATION RELATIVE
    ACCESS DYNAMIC RELATIVE KEY K.
FD F.
01 R PIC X.
WORKING-STORAGE SECTION.
01 K PIC 9(4) COMP.
    OPEN OUTPUT F.
    MOVE 7 TO K. WRITE R INVALID KEY DISPLAY "TAKEN".
    MOVE -2 TO K. WRITE R INVALID KEY DISPLAY "NEGATIVE".
    CLOSE F. OPEN INPUT F.
    READ F NEXT AT END DISPLAY "EMPTY". DISPLAY K.
    READ F NEXT AT END DISPLAY K. CLOSE F.`,
  "NEGATIVE/0007+/0007+",
);

keeps(
  "GO TO DEPENDING ON a literal",
  "b6700",
  ["85"],
  `\
MAIN-LINE.
    GO TO ONE TWO DEPENDING ON 3.
    GO TO ONE TWO DEPENDING ON 2.4.
ONE. DISPLAY "ONE".
TWO. DISPLAY "TWO".`,
  "TWO",
);

keeps(
  "operands that only a lenient compiler takes",
  "microfocus",
  ["85"],
  `\
01 T VALUE "ABC".
   05 E PIC X OCCURS 3 INDEXED BY IX.
01 N PIC 9 VALUE 0.
01 P PIC 999 COMP-3.
    SET IX TO 1. ADD 1 TO IX. MOVE IX TO N. DISPLAY E (IX) N.
    TRANSFORM T FROM "AB" TO "Z". DISPLAY T.
    INSPECT "AAB" TALLYING N FOR ALL "A". DISPLAY N.
    MOVE 1.5 TO T. DISPLAY T.
    MOVE ALL "12" TO P. DISPLAY P.`,
  "B2/ZZC/4/15/121",
);

keeps(
  "CORRESPONDING reads spaces as zeros",
  "nd",
  ["85"],
  `\
01 CARD.
   02 HOURS PIC 999.
01 PRINTED.
   02 HOURS PIC ZZ9.
    MOVE " 1 " TO CARD. MOVE CORR CARD TO PRINTED.
    DISPLAY PRINTED.`,
  " 10",
);

keeps(
  "two literals compare in the old order",
  "b6700",
  ["85"],
  `    IF "A" < "1" DISPLAY "LETTERS" ELSE DISPLAY "DIGITS".`,
  "LETTERS",
);

keeps(
  "a nested program sees the first content of a GLOBAL item",
  "microfocus",
  ["85"],
  {
    "main.cob":
      completed(`01 U PIC 99 GLOBAL.\n    CALL "INNER". STOP RUN.`) +
      completed(`    DISPLAY "[" U "]".\nEND PROGRAM INNER.\nEND PROGRAM MAIN.`, "INNER"),
  },
  "[  ]",
);

test("a VALUE of one character that is too long for COBOL-74", async () => {
  const source = program({
    data: `01 T PIC X(130) VALUE "${"*".repeat(130)}".`,
    procedure: "P. DISPLAY T.",
  });
  const { stdout } = await sameAfterNormalizing(source, { std: "74", format: "free" });
  assert.is(stdout, `${"*".repeat(130)}\n`);
});

for (const dialect of ["b6700", "compaq", "microfocus", "multics", "nd"]) {
  keeps(
    `what nothing sets in a record is as it was: ${dialect}`,
    dialect,
    ["85"],
    `\
SELECT F ASSIGN TO ${{ b6700: "DISK", multics: "OUT" }[dialect] ?? '"F"'}.
FD F.
01 R.
   02 A PIC X.
   02 FILLER PIC X.
   02 N PIC 9.
01 LONGER.
   02 M PIC 9(4).
    OPEN OUTPUT F. MOVE "A" TO A. WRITE LONGER.
    CLOSE F. OPEN INPUT F. READ F AT END STOP RUN.
    DISPLAY LONGER "|". CLOSE F. STOP RUN.`,
    dialect === "microfocus" ? "A   |" : "A000|",
  );
}

const sorting = (statement) => `\
SELECT W ASSIGN TO "w".
SD W.
01 K PIC X.
MAIN-LINE.
    SORT W ASCENDING K INPUT PROCEDURE GIVE OUTPUT PROCEDURE TAKE.
    IF SORT-RETURN = 0 DISPLAY "SORTED". STOP RUN.
GIVE. ${statement}.
TAKE. RETURN W AT END DISPLAY "NONE".`;

keeps("SORT-RETURN may be read", "microfocus", ["85"], sorting("RELEASE K"), "SORTED");

test("but not set", async () => {
  const result = await normalized(completed(sorting("MOVE 16 TO SORT-RETURN")), {
    dialect: "microfocus",
  });
  assert.equal(errorsOf(result), [
    "15: standard COBOL cannot keep the meaning of stopping a sort by SORT-RETURN",
  ]);
});

keeps(
  "a CALL spells a name with an underscore for a hyphen",
  "compaq",
  ["85"],
  {
    "main.cob": completed(`    CALL "say_it". STOP RUN.`),
    "say.cob": completed(`    DISPLAY "SAID". EXIT PROGRAM.`, "SAY-IT"),
  },
  "SAID",
);

keeps(
  "reference modification in COBOL-74",
  "ansi",
  ["74"],
  `\
01 X PIC X(6) VALUE "ABCDEF".
01 I PIC 9 VALUE 2.
01 N PIC 99.
    MOVE "xy" TO X (I:2). MOVE X (1:1) TO X (6:). DISPLAY X.
    DISPLAY X (1:I) "|" X (I + 3:) "|" X (I:1).
    MOVE 12 TO X (I:2). MOVE X (I:2) TO N. DISPLAY N.
    MOVE SPACE TO X (I:I). DISPLAY X.
    COMPUTE N = FUNCTION ORD (X (1:1)).
    DISPLAY N FUNCTION CHAR (N + 1).`,
  "AxyDEA/Ax|EA|x/12/A  DEA/66B",
);

warns(
  "a division that may be by zero",
  "b6700",
  `\
77 N PIC 9.
    DIVIDE 2 INTO N.
    DIVIDE N INTO N ON SIZE ERROR STOP RUN.
    COMPUTE N = 1 / N.`,
  "COMPUTE",
  /division by zero/,
);

warns(
  "an element that may not have been set",
  "microfocus",
  `\
01 T.
   05 E PIC 9(4) COMP OCCURS 2.
    MOVE 1 TO E (1). DISPLAY E (2).`,
  "05 E",
  /now start as zero/,
);

warns(
  "a count that may overflow",
  "nd",
  `\
01 N COMP.
01 T PIC X.
    INSPECT T TALLYING N FOR ALL ",".`,
  "INSPECT",
  /now wider/,
);

warns(
  "a line that is printed over another",
  "b6700",
  `\
SELECT P ASSIGN TO PRINTER.
FD P.
01 L PIC X.
    OPEN OUTPUT P. WRITE L AFTER 2 LINES.
    WRITE L. CLOSE P.`,
  "WRITE L. CLOSE",
  /print over another line/,
);

warns(
  "trailing spaces in a stream",
  "multics",
  `\
SELECT F ASSIGN TO OUT ORGANIZATION IS STREAM.
FD F.
01 L PIC XX.
    OPEN OUTPUT F. WRITE L. CLOSE F. STOP RUN.`,
  "WRITE L",
  /trailing spaces/,
);

warns(
  "an item that names a program in another case",
  "microfocus",
  `\
01 CALLED PIC X(8) VALUE "main".
    CALL CALLED.`,
  "CALL CALLED",
  /same case/,
);

test("a refusal inside a list of operands has a place", async () => {
  const source = completed(`    DISPLAY "A" AT 0101.`);
  const { diagnostics } = await normalized(source, { dialect: "microfocus", std: "2014" });
  assert.match(source.split("\n")[diagnostics[0].at.line - 1], "AT 0101");
});

test("what a rewrite added is refused at the statement that needs it", async () => {
  const source = completed(`01 T PIC XX.\n    MOVE SPACE TO T.\n    MOVE X"0102" TO T.`);
  const { diagnostics } = await normalized(source, { dialect: "microfocus", std: "74" });
  assert.match(diagnostics[0].message, "SYMBOLIC CHARACTERS");
  assert.match(source.split("\n")[diagnostics[0].at.line - 1], "0102");
});

test("free format joins a long literal from pieces, which can be read again", async () => {
  const piece = `"${"0123456789".repeat(5)}"`;
  const source = completed(`    DISPLAY ${piece}\n    & ${piece}\n    & X"09".`);
  const options = { dialect: "microfocus", std: "2014", outputFormat: "free" };
  const { texts } = await sameAfterNormalizing(source, options);
  assert.match(texts["main.cob"], " &");
});

test("a copybook keeps its last comment, whatever follows it", async () => {
  const result = await normalized({
    "one.cob": completed("COPY BOOK.\n01 B PIC X.\n    DISPLAY A.", "ONE"),
    "two.cob": completed("COPY BOOK.\n    DISPLAY A.", "TWO"),
    "book.cpy": "       01  A PIC X.\n      * THE END.\n",
  });
  const texts = textsOf(result);
  assert.equal(Object.keys(texts), ["one.cob", "two.cob", "BOOK.cpy"]);
  assert.match(texts["BOOK.cpy"], "THE END");
});

test.run();
