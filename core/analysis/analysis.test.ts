// What the user of a faulty program is told, word for word. A program's own parts start at line 5.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { program, runCobol } from "../../corpus/testing.js";

const select = 'INPUT-OUTPUT SECTION. FILE-CONTROL.\nSELECT F ASSIGN "F".';
const table = "01 T. 05 ROW OCCURS 2. 10 CELL PIC X OCCURS 3.";

const faults = [
  [{ data: "01 BALANCE PIC 9.", procedure: "ADD 1 TO BALANSE." }],
  [{ data: "01 A. 05 N PIC 9.\n01 B. 05 M PIC 9.", procedure: "ADD 1 TO N OF B." }],
  [{ data: "01 A. 05 N PIC 9.\n01 B. 05 N PIC 9.", procedure: "ADD 1 TO N." }],
  [{ data: "01 N PIC 9.", procedure: "IF M = 1 OR 2 OR 3 ADD 1 TO N.\nADD K TO N." }],
  [{ procedure: "PERFORM WRAP-UO.\nWRAP-UP. STOP RUN." }],
  [{ procedure: "A SECTION. GO TO X.\nB SECTION.\nX. EXIT.\nC SECTION.\nX. EXIT." }],
  [{ data: table, procedure: "DISPLAY CELL (1)." }],
  [{ data: table, procedure: "DISPLAY ROW." }],
  [{ data: table, procedure: "DISPLAY T (1)." }],
  [{ data: "01 N PIC 9. 88 SMALL VALUE 1.", procedure: "ADD 1 TO SMALL." }],
  [{ data: "01 N PIC 9.", procedure: "OPEN INPUT N." }],
  [{ data: "01 N PIC 9.", procedure: "IF N STOP RUN." }],
  [{ data: "01 C PIC X.\n01 N PIC 9.", procedure: "ADD C TO N.\nCOMPUTE C = N." }],
  [{ data: "01 N PIC 9V9V9.", procedure: "ADD 1 TO N." }],
  [{ data: "01 R.\n05 A PIC X.\n05 B REDEFINES C PIC X.\n05 C PIC X." }],
  [{ data: "01 R.\n05 A PIC X.\n05 B PIC X.\n66 C RENAMES B THRU A." }],
  [{ data: "01 R.\n05 A PIC X OCCURS 0." }],
  [{ files: "FD F.\n01 R PIC X." }],
  [{ environment: select }],
  [{ environment: select, files: "FD F.\n01 R PIC X.\nFD F.\n01 S PIC X." }],
  [{ linkage: "01 R. 05 A PIC X.", using: "A" }],
  [{ data: "01 N PIC 99 VALUE 100." }],
  [{ data: "01 A. 05 N PIC 9.\n01 B. 05 M PIC 9.", procedure: "MOVE CORR A TO B." }],
];

for (const [parts, ...expected] of faults) {
  test(expected[0] ?? JSON.stringify(parts), async () => {
    const { diagnostics } = await runCobol(program({ procedure: "STOP RUN.", ...parts }));
    const messages = diagnostics.flatMap(({ at, severity, message, hint }) => [
      `${at.line}:${at.column}: ${severity}: ${message}`,
      ...(hint ? [hint] : []),
    ]);
    console.log("@@" + JSON.stringify(messages));
    assert.equal(messages, expected);
  });
}

test.run();
