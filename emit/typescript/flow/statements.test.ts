import { test } from "uvu";
import * as assert from "uvu/assert";
import { messagesOf, outputOf, program, runCobol } from "../../../corpus/testing.js";

const data = `01 I PIC 9 VALUE 0.
01 J PIC 9 VALUE 0.
01 K PIC 9 VALUE 0.
01 N PIC 9 VALUE 5.
01 C PIC X VALUE "B".
   88 EARLY VALUE "A" THRU "C".
01 ROWS VALUE "A9A5B7B3C1".
   05 ROW OCCURS 5 ASCENDING KEY LETTER DESCENDING KEY DIGIT
      INDEXED BY X Y.
      10 LETTER PIC X.
         88 THIRD VALUE "C".
      10 DIGIT PIC 9.`;

const cobol = (procedure) => program({ data, procedure: procedure.replace(/^ +/gm, "    ") });
const words = async (procedure) => (await outputOf(cobol(procedure))).trim().split("\n").join(" ");

const behaviour = [
  [
    "TIMES reads its count once",
    `PERFORM N TIMES MOVE 0 TO N ADD 1 TO I END-PERFORM DISPLAY I.`,
    "5",
  ],
  [
    "an inner item is set again after the outer one steps",
    `PERFORM P VARYING I FROM 1 BY 1 UNTIL I > 2
       AFTER J FROM I BY 1 UNTIL J > 2. DISPLAY I J. STOP RUN.\nP. DISPLAY I J.`,
    "11 12 22 33",
  ],
  [
    "a third level follows the second",
    `PERFORM P VARYING I FROM 1 BY 1 UNTIL I > 2
       AFTER J FROM 1 BY 1 UNTIL J > 2
       AFTER K FROM J BY 1 UNTIL K > 2. STOP RUN.\nP. DISPLAY I J K.`,
    "111 112 122 211 212 222",
  ],
  [
    "TEST AFTER does not step past the end",
    `PERFORM P TEST AFTER VARYING I FROM 1 BY 1 UNTIL I = 2
       AFTER J FROM 1 BY 1 UNTIL J = 2. DISPLAY I J. STOP RUN.\nP. DISPLAY I J.`,
    "11 12 21 22 22",
  ],
  [
    "CYCLE still steps, and EXIT PERFORM does not",
    `PERFORM VARYING I FROM 1 BY 1 UNTIL I > 8
       IF I = 2 EXIT PERFORM CYCLE END-IF
       IF I = 4 EXIT PERFORM END-IF DISPLAY I END-PERFORM DISPLAY I.`,
    "1 3 4",
  ],
  [
    "NEXT SENTENCE goes past the period, not the END-IF",
    `IF N = 5 NEXT SENTENCE END-IF DISPLAY "no". DISPLAY "yes".`,
    "yes",
  ],
  [
    "EXIT SECTION returns from a performed section",
    `M SECTION. PERFORM S. DISPLAY "back". STOP RUN.
S SECTION.\nA. IF N = 5 EXIT SECTION.\nB. DISPLAY "no".`,
    "back",
  ],
  [
    "DEPENDING out of range falls through",
    `GO TO A B DEPENDING ON N. DISPLAY "on".\nA. STOP RUN.\nB. DISPLAY "no".`,
    "on",
  ],
  [
    "EVALUATE with ALSO, ranges, NOT and ANY",
    `EVALUATE N ALSO EARLY ALSO TRUE
       WHEN NOT 1 THRU 5 ALSO ANY ALSO ANY DISPLAY "a"
       WHEN 5 ALSO FALSE ALSO ANY DISPLAY "b"
       WHEN 9 ALSO ANY ALSO ANY
       WHEN 4 THRU 6 ALSO TRUE ALSO I = 0 DISPLAY "c"
       WHEN OTHER DISPLAY "d" END-EVALUATE.`,
    "c",
  ],
  ["EVALUATE FALSE", `EVALUATE FALSE WHEN EARLY DISPLAY "a" WHEN N = 4 DISPLAY "b".`, "b"],
  [
    "SEARCH starts at the index and steps what it is VARYING",
    `SET X TO 2. SEARCH ROW VARYING I AT END DISPLAY "none"
       WHEN LETTER (X) = "Z" DISPLAY "z"
       WHEN DIGIT (X) < 4 DISPLAY ROW (X) I.`,
    "B32",
  ],
  [
    "SEARCH VARYING an index of the table uses only that one",
    `SET X Y TO 1. SEARCH ROW VARYING Y WHEN THIRD (Y)
       SET I TO X SET J TO Y DISPLAY I J.`,
    "15",
  ],
  [
    "SEARCH past the end",
    `SET X TO 6. SEARCH ROW AT END DISPLAY "none"
       WHEN THIRD (X) DISPLAY "no".`,
    "none",
  ],
  [
    "SEARCH ALL by an ascending and a descending key",
    `PERFORM VARYING I FROM 1 BY 1 UNTIL I > 5
       SEARCH ALL ROW WHEN DIGIT (X) = DIGIT (I)
         AND LETTER (X) = LETTER (I) SET J TO X DISPLAY J
       END-SEARCH END-PERFORM.
       SEARCH ALL ROW AT END DISPLAY "none"
       WHEN THIRD (X) AND DIGIT (X) = 2 DISPLAY "no".`,
    "1 2 3 4 5 none",
  ],
  [
    "an independent segment forgets its ALTERs, and a fixed one does not",
    `M SECTION. PERFORM F 2 TIMES. PERFORM V. PERFORM V. STOP RUN.
F SECTION 10.\nG. GO TO F1.\nF1. DISPLAY "f". ALTER G TO F2.\nF2. EXIT.
V SECTION 60.\nH. GO TO V1.\nV1. DISPLAY "v". ALTER H TO V2. GO TO H.\nV2. EXIT.`,
    "f v v",
  ],
  [
    "a paragraph that performs itself unwinds",
    `PERFORM P. STOP RUN.
P. ADD 1 TO I. IF I < 3 PERFORM P. DISPLAY I. SUBTRACT 1 FROM I.`,
    "3 2 1",
  ],
  ["EXIT PROGRAM does nothing in the main program", `EXIT PROGRAM. DISPLAY "on".`, "on"],
];

for (const [name, procedure, expected] of behaviour) {
  test(name, async () => assert.is(await words(procedure), expected));
}

const refusals = [
  [`ALTER A TO B.\nA. DISPLAY "a".\nB. EXIT.`, "A cannot be altered"],
  [`EXIT PERFORM.`, "stands in none"],
  [`EVALUATE N ALSO I WHEN 1 CONTINUE.`, "needs an object for each subject"],
  [`EVALUATE N WHEN TRUE CONTINUE.`, "cannot match its subject"],
  [`SEARCH N WHEN I = 1 CONTINUE.`, "N cannot be searched"],
  [`SEARCH ALL ROW WHEN LETTER (X) > "A" CONTINUE.`, "can only test the keys of ROW"],
  [`SEARCH ALL ROW WHEN DIGIT (X) = 1 CONTINUE.`, "must also test LETTER"],
  [`IF N = 5 ENTRY "E" END-IF.`, "ENTRY cannot stand inside another statement"],
];

for (const [procedure, message] of refusals) {
  test(`refuses: ${message}`, async () => {
    assert.match((await messagesOf(cobol(procedure))).join("\n"), message);
  });
}

test("a GO TO that was never altered is a fault", async () => {
  const { stderr, exitCode } = await runCobol(cobol(`A. GO TO.\nB. ALTER A TO B.`));
  assert.match(stderr, "no ALTER has given this GO TO a destination");
  assert.is(exitCode, 1);
});

test("each ENTRY has its own parameters, and running into one does nothing", async () => {
  const caller = program({
    data: "01 V PIC 9 VALUE 4.",
    procedure: `CALL "NOENTRY" USING V ON EXCEPTION DISPLAY "not found".
CALL "METER". CALL "ADDON" USING V. CALL "SHOW".`,
  });
  const meter = program({
    name: "METER",
    data: "01 TOTAL PIC 99.",
    linkage: "01 L PIC 9.",
    procedure: `A. MOVE 10 TO TOTAL. PERFORM B. GOBACK.
    ENTRY "ADDON" USING L. ADD L TO TOTAL. GOBACK.
B. DISPLAY "b" ENTRY "SHOW" DISPLAY TOTAL.`,
  });
  const output = await outputOf({ "main.cob": caller, "meter.cob": meter }, { main: "MAIN" });
  assert.is(output, "not found\nb\n10\n14\n");
});

test.run();
