import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../../../corpus/testing.js";
import { parse } from "../../../index.js";
import { analyze } from "../index.js";
import { analyzeFlow } from "./index.js";

async function flowOf(procedure) {
  const content = program({ data: "01 N PIC 9.", procedure: procedure.replaceAll(" / ", "\n") });
  const { unit } = await parse({ name: "main.cob", content }, { dialect: "ansi" });
  const [model] = analyze(unit, ({ message }) => assert.unreachable(message));
  const { reachable, differences } = analyzeFlow(model);
  return {
    dead: model.paragraphs
      .flatMap(({ index, node }) => (reachable[index] ? [] : node.name))
      .join(" "),
    differences: differences.map(({ kind }) => kind).join(" "),
  };
}

// The procedure, its unreachable paragraphs, and where the two PERFORM models can differ.
const table = [
  ["A. PERFORM C. STOP RUN. / B. EXIT. / C. EXIT. / D. EXIT.", "B D", ""],
  ["A. PERFORM C. / B. EXIT. / C. STOP RUN.", "B", ""],
  ["A. PERFORM B THRU C. PERFORM B. STOP RUN. / B. EXIT. / C. EXIT.", "", ""],
  ["A. PERFORM B. STOP RUN. / B. IF N = 1 GO TO A.", "", ""],
  [
    "A. PERFORM B THRU C. STOP RUN. / B. PERFORM C THRU D. / C. EXIT. / D. EXIT.",
    "",
    "crossed-end",
  ],
  ["A. PERFORM B THRU C. STOP RUN. / B. PERFORM C. / C. EXIT.", "", "shared-end"],
  ["A. PERFORM B. STOP RUN. / B. IF N = 1 PERFORM B. ADD 1 TO N.", "", "recursion"],
  ["A. PERFORM B. STOP RUN. / B. IF N = 1 PERFORM B.", "", "jumping-recursion"],
];

for (const [procedure, dead, differences] of table) {
  test(procedure, async () => assert.equal(await flowOf(procedure), { dead, differences }));
}

test.run();
