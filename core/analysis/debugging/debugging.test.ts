import { test } from "uvu";
import * as assert from "uvu/assert";
import { messagesOf, outputOf, program } from "../../../corpus/testing.js";

const debugged = (subjects, procedure, mode = "WITH DEBUGGING MODE") =>
  program({
    environment: `CONFIGURATION SECTION.\nSOURCE-COMPUTER. ANY-ONE ${mode}.`,
    data: `01 I PIC 9 VALUE 0.\n01 J PIC 9 VALUE 0.\n01 T.\n 05 E PIC XX OCCURS 3.
01 ON-OFF PIC 9.\n 88 IS-ON VALUE 1.`,
    procedure: `DECLARATIVES.\nD SECTION. USE FOR DEBUGGING ON ${subjects}.
D1. DISPLAY DEBUG-NAME DEBUG-SUB-1 (1:) " " DEBUG-CONTENTS.
END DECLARATIVES.\nM SECTION.\n${procedure}`,
  });

const events = async (source, COB_SET_DEBUG = "Y") => {
  const output = await outputOf(source, { env: { COB_SET_DEBUG } });
  return output
    .split("\n")
    .map((line) => line.replace(/ +/g, " ").trim())
    .join("; ");
};

const transfers = `A. ALTER B TO PROCEED TO C. PERFORM Z 2 TIMES.\nB. GO TO Z.\nC. STOP RUN.\nZ. EXIT.`;

const table = [
  [
    "ALL PROCEDURES",
    transfers,
    "M START PROGRAM; A FALL THROUGH; B C; Z PERFORM LOOP; Z PERFORM LOOP; B FALL THROUGH; C; ",
  ],
  ["I", "A. MOVE 3 TO I. MOVE I TO J. ADD I I TO I.", "I 3; I 9; "],
  ["ALL I", "A. MOVE 3 TO I. ADD I I TO J. IF I = 3 MOVE 1 TO J.", "I 3; I 3; I 3; "],
  ["E", `A. MOVE 2 TO I. MOVE "AB" TO E (I + 1).`, "E +0003 AB; "],
  ["I", "A. PERFORM B VARYING I FROM 1 BY 1 UNTIL I > 1.\nB. EXIT.", "I 1; I 1; I 2; I 2; "],
  ["I", `A. ADD 12 TO I ON SIZE ERROR DISPLAY "big".`, "I 0; big; "],
];

for (const [subjects, procedure, expected] of table) {
  test(`${subjects}: ${procedure.split("\n")[0]}`, async () => {
    assert.is(await events(debugged(subjects, procedure)), expected);
  });
}

test("both switches must be on", async () => {
  assert.is(await events(debugged("ALL PROCEDURES", transfers), "N"), "");
  assert.is(await events(debugged("ALL PROCEDURES", transfers, "")), "");
});

test("a subject of another kind is refused", async () => {
  const [message] = await messagesOf(debugged("IS-ON", "A. EXIT."));
  assert.match(message, "IS-ON is not a procedure, a file or a data item");
});

test.run();
