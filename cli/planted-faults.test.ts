// A right program gives the expected results. Each fault planted in it must then be caught.
import { cpSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { testWith } from "../corpus/prerequisites.js";
import { Workspace } from "./testing.js";

const source = `IDENTIFICATION DIVISION. PROGRAM-ID. POST.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT RATES ASSIGN "RATES".
SELECT JOURNAL ASSIGN "JOURNAL".
SELECT NOTES ASSIGN "NOTES".
SELECT MASTER ASSIGN "MASTER" ORGANIZATION INDEXED ACCESS RANDOM RECORD KEY ACCOUNT.
SELECT SLOTS ASSIGN "SLOTS" ORGANIZATION RELATIVE ACCESS RANDOM RELATIVE KEY SLOT.
SELECT LISTING ASSIGN "LISTING" ORGANIZATION LINE SEQUENTIAL.
DATA DIVISION. FILE SECTION.
FD RATES. 01 RATE PIC 99.
FD JOURNAL. 01 POSTING.
  05 HOLDER PIC X(5). 05 AMOUNT PIC S9(5)V99 PACKED-DECIMAL. 05 TIMES-SEEN PIC 9(4) COMP.
  05 DAYS PIC S99 OCCURS 3.
FD NOTES RECORD VARYING 1 TO 9 DEPENDING USED. 01 NOTE-TEXT PIC X(9).
FD MASTER. 01 MASTER-RECORD. 05 ACCOUNT PIC 9(3). 05 BALANCE PIC S9(5)V99 PACKED-DECIMAL.
FD SLOTS. 01 SLOT-RECORD. 05 STOCK PIC 9(4) COMP.
FD LISTING. 01 PRINT-LINE PIC X(20).
WORKING-STORAGE SECTION.
01 SLOT PIC 99. 01 USED PIC 9. 01 SHOWN PIC Z,ZZ9.99-.
PROCEDURE DIVISION.
OPEN I-O RATES. READ RATES. CLOSE RATES.
OPEN OUTPUT JOURNAL NOTES MASTER SLOTS LISTING.
MOVE "ADAMS" TO HOLDER. COMPUTE AMOUNT ROUNDED = -15000.1 / RATE. MOVE 7 TO TIMES-SEEN.
MOVE 1 TO DAYS (1). MOVE 2 TO DAYS (2). MOVE 3 TO DAYS (3). WRITE POSTING.
MOVE AMOUNT TO SHOWN.
MOVE "BAKER" TO HOLDER. MOVE 5 TO AMOUNT. WRITE POSTING. *> second
MOVE "PAID" TO NOTE-TEXT. MOVE 4 TO USED. WRITE NOTE-TEXT.
MOVE 20 TO ACCOUNT. MOVE 12.5 TO BALANCE. WRITE MASTER-RECORD.
MOVE 10 TO ACCOUNT. MOVE 3 TO BALANCE. WRITE MASTER-RECORD. *> second
MOVE 4 TO SLOT. MOVE 300 TO STOCK. WRITE SLOT-RECORD.
WRITE PRINT-LINE FROM "STATEMENT". WRITE PRINT-LINE FROM "PAGE 1".
CLOSE JOURNAL NOTES MASTER SLOTS LISTING.
DISPLAY "POSTED". DISPLAY "TOTAL " SHOWN. DISPLAY "DONE".
STOP RUN WITH ERROR STATUS 4.
`;

const space = new Workspace({
  "right/src/post.cob": source,
  "right/input/RATES": "12",
  "right/case.json": { dialect: "ansi", format: "free", about: "Posts.", basis: "none yet" },
});

test("the right program passes on what it recorded", () => {
  const { status, stdout } = space.run("cobol-verify --ways typescript --update right");
  assert.is(status, 0, stdout);
  assert.is(space.read("right/expected/stdout.txt"), "POSTED\nTOTAL 1,250.01-\nDONE\n");
  const files = ["JOURNAL", "LISTING", "MASTER", "NOTES", "SLOTS", "stdout.txt"];
  assert.equal(space.list("right/expected"), files);
  assert.is(space.run("cobol-verify --ways typescript right").status, 0);
});

const inOutput = [
  ["a letter", '"DONE"', '"DUNE"', "--- expected\n+++ typescript\n@@ -1,3 +1,3 @@\nPOSTED"],
  ["lower case", '"DONE"', '"Done"', "-DONE\n+Done"],
  ["a leading space", '"DONE"', '" DONE"', "-DONE\n+ DONE"],
  ["a lost sign", "Z,ZZ9.99-", "Z,ZZ9.99", "-TOTAL 1,250.01-\n+TOTAL 1,250.01\n"],
  ["a missing line", 'DISPLAY "POSTED".', "", "-POSTED"],
  ["an extra blank line", 'DISPLAY "DONE".', 'DISPLAY "DONE". DISPLAY " ".', "DONE\n+\n"],
  ["lines out of order", /(DISPLAY "POSTED".)(.*)/, "$2 $1", "-POSTED\nTOTAL"],
  ["a control character", '"DONE"', '"DONE" X"07"', "+DONE\\x07"],
];

const inFiles = [
  ["no rounding", " ROUNDED", "", "record 1, AMOUNT: expected -1250.01, typescript -1250\n"],
  ["a packed sign", "MOVE 5 TO", "MOVE -5 TO", "record 2, AMOUNT: expected 5, typescript -5"],
  ["a binary item", "MOVE 7", "MOVE 263", "record 1, TIMES-SEEN: expected 7, typescript 263"],
  ["a text item", '"BAKER"', '"BAKE"', 'record 2, HOLDER: expected "BAKER", typescript "BAKE"'],
  ["a table", "MOVE 2 TO", "MOVE -2 TO", "record 1, DAYS (2): expected 2, typescript -2"],
  ["a lost record", "WRITE POSTING. *>", "*>", "record 2 is only in expected"],
  ["an extra record", "WRITE POSTING. *>", "WRITE POSTING. $&", "record 3 is only in typescript"],
  ["a record's length", "4 TO USED", "5 TO USED", "record 1, its length: expected 4, typescript 5"],
  ["an indexed record", "12.5", "12.51", "with key 20, BALANCE: expected 12.5, typescript 12.51"],
  ["a key", "MOVE 10 TO", "MOVE 11 TO", "record with key 11 is only in typescript"],
  ["a lost indexed record", "WRITE MASTER-RECORD. *>", "*>", "key 10 is only in expected"],
  ["a relative record", "300", "301", "record 4, STOCK: expected 300, typescript 301"],
  ["a record number", "4 TO SLOT", "3 TO SLOT", "record 3 is only in typescript"],
  ["a line of a text file", "PAGE 1", "PAGE 2", "file LISTING\n--- expected"],
  ["a file's name", '"NOTES"', '"MEMO"', "expected has it, but typescript does not"],
  [
    "a changed input",
    "READ RATES.",
    "$& MOVE 13 TO RATE. REWRITE RATE. MOVE 12 TO RATE.",
    "file RATES",
  ],
  ["a file too many", "STOP RUN", "OPEN OUTPUT RATES. CLOSE RATES. $&", "expects no such file"],
];

const inStatus = [
  ["another status", "STATUS 4", "STATUS 8", "exit status\nexpected 4, got 8"],
  ["success for failure", " WITH ERROR STATUS 4", "", "exit status\nexpected 4, got 0"],
  ["a fault at the end", "STOP RUN", "MOVE 1 TO DAYS (SLOT). $&", /got 1\n.*post\.cob:34: error/],
  [
    "an endless loop",
    "STOP RUN",
    "PERFORM UNTIL SLOT = 0 CONTINUE END-PERFORM. $&",
    "POST did not end within 2 s",
  ],
];

function planted(name, right, wrong) {
  const folder = name.replace(/\W/g, "-");
  cpSync(space.path("right"), space.path(folder), { recursive: true });
  space.write(`${folder}/src/post.cob`, source.replace(right, wrong));
  return folder;
}

for (const [name, right, wrong, report] of [...inOutput, ...inFiles, ...inStatus]) {
  test(`caught: ${name}`, () => {
    const limit = name === "an endless loop" ? "--timeout 2 " : "";
    const command = `cobol-verify --ways typescript ${limit}${planted(name, right, wrong)}`;
    const { status, stdout } = space.run(command);
    assert.match(stdout.replace(/^ +/gm, ""), report, stdout);
    assert.match(stdout, /^FAIL [^]*\n0 passed, 1 failed\n$/);
    assert.is(status, 1);
  });
}

testWith("GnuCOBOL")("GnuCOBOL's own files are read, and differ only where a fault is", () => {
  const folder = planted("through GnuCOBOL", /12\.5|300/g, "99");
  const { status, stdout } = space.run(`cobol-verify --json --ways normalized ${folder}`);
  assert.equal(JSON.parse(stdout).cases[0].ways[0].differences, [
    { subject: "file MASTER", detail: "record with key 20, BALANCE: expected 12.5, normalized 99" },
    { subject: "file SLOTS", detail: "record 4, STOCK: expected 300, normalized 99" },
  ]);
  assert.is(status, 1);
});

test.run();
