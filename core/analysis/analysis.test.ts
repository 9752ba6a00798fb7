// What the user of a faulty program is told, word for word.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { program, runCobol } from "../../corpus/testing.js";

const select = 'INPUT-OUTPUT SECTION. FILE-CONTROL.\nSELECT F ASSIGN "F".';
const table = "01 T. 05 ROW OCCURS 2. 10 CELL PIC X OCCURS 3.";

const faults = [
  [
    { data: "01 BALANCE PIC 9.", procedure: "ADD 1 TO BALANSE." },
    "7:17: error: BALANSE is not defined",
    "did you mean BALANCE?",
  ],
  [
    { data: "01 A. 05 N PIC 9.\n01 B. 05 M PIC 9.", procedure: "ADD 1 TO N OF B." },
    "8:17: error: N OF B is not defined",
    "no N lies in B",
  ],
  [
    { data: "01 A. 05 N PIC 9.\n01 B. 05 N PIC 9.", procedure: "ADD 1 TO N." },
    "8:17: error: N is defined more than once, on lines 5, 6",
    "say which one is meant with OF and the name of its group, file or section",
  ],
  [
    { data: "01 TOTAL PIC 9.", procedure: "IF M = 1 OR 2 OR 3 STOP RUN.\nADD K TO TOTAL." },
    "7:11: error: M is not defined",
    "8:12: error: K is not defined",
  ],
  [
    { procedure: "PERFORM WRAP-UO.\nWRAP-UP. STOP RUN." },
    "4:16: error: there is no paragraph or section WRAP-UO",
    "did you mean WRAP-UP?",
  ],
  [
    { procedure: "A SECTION. GO TO X.\nB SECTION.\nX. EXIT.\nC SECTION.\nX. EXIT." },
    "4:25: error: X is defined more than once, on lines 6, 8",
    "say which one is meant with OF and the name of its group, file or section",
  ],
  [
    { data: table, procedure: "DISPLAY CELL (1)." },
    "7:16: error: CELL takes 2 subscripts, but has 1",
  ],
  [{ data: table, procedure: "DISPLAY ROW." }, "7:16: error: ROW takes 1 subscript, but has none"],
  [{ data: table, procedure: "DISPLAY T (1)." }, "7:16: error: T takes no subscripts, but has 1"],
  [
    { data: "01 N PIC 9. 88 SMALL VALUE 1.", procedure: "ADD 1 TO SMALL." },
    "7:17: error: SMALL is not a data item",
  ],
  [{ data: "01 N PIC 9.", procedure: "OPEN INPUT N." }, "7:19: error: N is not a file"],
  [
    { data: "01 N PIC 9.", procedure: "IF N STOP RUN." },
    "7:11: error: N is not a condition",
    "compare it with something, or name one of its level 88 entries",
  ],
  [
    { data: "01 C PIC X.\n01 N PIC 9.", procedure: "ADD C TO N.\nCOMPUTE C = N." },
    "8:12: error: C is not a number",
    "9:16: error: C cannot take the result of arithmetic: it is not a number",
  ],
  [
    { data: "01 N PIC 9V9V9.", procedure: "ADD 1 TO N." },
    "5:8: error: N: PICTURE 9V9V9 has more than one decimal point",
  ],
  [
    { data: "01 R.\n05 A PIC X.\n05 B REDEFINES C PIC X.\n05 C PIC X." },
    "7:8: error: B: REDEFINES must name an earlier item of the same group",
  ],
  [
    { data: "01 R.\n05 A PIC X.\n05 B PIC X.\n66 C RENAMES B THRU A." },
    "8:8: error: C must rename items of its own record, in order and outside tables",
  ],
  [
    { data: "01 R.\n05 A PIC X OCCURS 0." },
    "6:8: error: A must occur at least once, and no fewer times than its minimum",
  ],
  [{ files: "FD F.\n01 R PIC X." }, "5:8: error: the file F has no SELECT entry"],
  [{ environment: select }, "5:8: error: the file F has no FD or SD entry"],
  [
    { environment: select, files: "FD F.\n01 R PIC X.\nFD F.\n01 S PIC X." },
    "10:8: error: the file F is described twice",
  ],
  [
    { linkage: "01 R. 05 A PIC X.", using: "A" },
    "6:33: error: the parameter A must be of level 01 or 77",
  ],
  [
    { data: "01 N PIC 99 VALUE 100." },
    "5:26: warning: the VALUE of N does not fit it, and is cut as a MOVE would cut it",
  ],
  [
    { data: "01 A. 05 N PIC 9.\n01 B. 05 M PIC 9.", procedure: "MOVE CORR A TO B." },
    "8:18: warning: no items of A and B correspond, so this does nothing",
  ],
];

for (const [parts, ...expected] of faults) {
  test(expected[0], async () => {
    const { diagnostics } = await runCobol(program({ procedure: "STOP RUN.", ...parts }));
    const messages = diagnostics.flatMap(({ at, severity, message, hint }) => [
      `${at.line}:${at.column}: ${severity}: ${message}`,
      ...(hint ? [hint] : []),
    ]);
    assert.equal(messages, expected);
  });
}

test.run();
