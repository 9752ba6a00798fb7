// docs/normalize.md is the snapshot: the second block of each pair must be what the first becomes.
// UPDATE_SNAPSHOTS=1 writes the second blocks afresh.
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { completed, sameAfterNormalizing } from "./testing.js";

const path = "docs/normalize.md";
const page = readFileSync(path, "utf8");
const example = /(```cobol ([a-z]\w+)\n(.+?)```\n\n```cobol (\d+)\n)(.*?)(?=```)/gs;
const header =
  /^(PROGRAM-ID.*|(SOURCE|OBJECT)-COMPUTER\. ANY-COMPUTER\.|FILE-CONTROL\.|\w+ DIVISION\.|(CONFIGURATION|INPUT-OUTPUT|FILE) SECTION\.|)$/;

function withoutHeaders(text, before) {
  const lines = text.split("\n").map((line) => line.slice(/^ {6}[*-]/.test(line) ? 6 : 7));
  const isAdded = (line) =>
    ["MAIN-LINE.", "WORKING-STORAGE SECTION."].includes(line) &&
    !before.includes(line) &&
    !text.includes("FILE SECTION");
  return `${lines.filter((line) => !header.test(line) && !isAdded(line)).join("\n")}\n`;
}

const fresh = [];
for (const { 2: dialect, 3: before, 4: std, 5: after, index } of page.matchAll(example)) {
  const heading = page
    .slice(0, index)
    .match(/^#+ .*/gm)
    .at(-1);
  test(heading, async () => {
    const { texts } = await sameAfterNormalizing(completed(before), {
      dialect,
      std,
      format: "fixed",
      stdin: "12\n",
    });
    fresh.push(withoutHeaders(texts["main.cob"], before));
    if (!process.env.UPDATE_SNAPSHOTS) assert.fixture(fresh.at(-1), after);
  });
}

test("every example on the page is checked", () => {
  assert.is(fresh.length * 2, page.match(/```cobol/g).length);
  if (process.env.UPDATE_SNAPSHOTS)
    writeFileSync(
      path,
      page.replace(example, (_, start) => start + fresh.shift()),
    );
});

test.run();
