// docs/constructs.md is the snapshot: each block of TypeScript must be what the COBOL above it
// becomes. UPDATE_SNAPSHOTS=1 writes the blocks afresh.
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { typescriptOf } from "../../corpus/testing.js";

const path = "docs/constructs.md";
const page = readFileSync(path, "utf8");
const example = /((?:```cobol.*\n[^`]+```\n\n)+```ts\n)([^`]*)(?=```)/g;

/** The page leaves out the headers that every program has. */
function completed(fragment) {
  const body = fragment
    .replace(/^SELECT/m, "ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.\n$&")
    .replace(
      /^(?:[FS]D|01) /m,
      (start) =>
        `DATA DIVISION. ${start === "01 " ? "WORKING-STORAGE" : "FILE"} SECTION.\n${start}`,
    );
  return `IDENTIFICATION DIVISION. PROGRAM-ID. EXAMPLE.\n${body}`;
}

/** A fragment shows the members of its class. Named files show their whole modules. */
async function converted(blocks) {
  const files = [...blocks.matchAll(/```cobol ?(.*)\n([^`]+)/g)].map(([, name, text]) => [
    name,
    text,
  ]);
  const [[name, fragment]] = files;
  if (name) return typescriptOf(Object.fromEntries(files), { format: "free" });
  const code = await typescriptOf(completed(fragment), { format: "free" });
  return /id = "EXAMPLE";\n\n(.*)^\}/ms.exec(code)[1].replace(/^ {2}/gm, "");
}

const fresh = [];
for (const { 1: cobol, 2: typescript, index } of page.matchAll(example)) {
  const heading = page
    .slice(0, index)
    .match(/(?<=^#+ ).*/gm)
    .at(-1);
  test(heading, async () => {
    fresh.push(await converted(cobol));
    if (!process.env.UPDATE_SNAPSHOTS) assert.fixture(fresh.at(-1), typescript);
  });
}

test("every block of TypeScript on the page is checked", () => {
  assert.is(fresh.length, page.match(/```ts/g).length);
  if (process.env.UPDATE_SNAPSHOTS)
    writeFileSync(
      path,
      page.replace(example, (_, cobol) => cobol + fresh.shift()),
    );
});

test.run();
