// Holds converted code to the standards of docs/readability.md.
import { check } from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { defaultStyle, formatPrinted } from "../../emit/typescript/project/format.js";
import { findCases } from "../harness/case.js";
import { otherSharedCases, sharedCases, testWith } from "../prerequisites.js";
import { measure, sum, totalsOf, typescriptLines } from "./measure.js";

async function measured(paths) {
  const cases = [];
  for (const folder of findCases(paths)) cases.push(await measure(folder));
  return cases.filter((each) => each?.converted);
}

const isRealistic = ({ folder, cobolLines }) => cobolLines >= 100 || folder.includes("/bench/");

function assertStructured(cases) {
  const { programs, withoutDispatcher, goTos, structured } = totalsOf(cases);
  assert.ok(withoutDispatcher / programs >= 0.95, `${withoutDispatcher} of ${programs} programs`);
  assert.ok(structured / goTos >= 0.95, `${structured} of ${goTos} GO TOs`);
}

async function assertShort(cases) {
  const typescript = sum(await Promise.all(cases.map(typescriptLines)));
  const cobol = sum(cases.map(({ cobolLines }) => cobolLines));
  assert.ok(typescript / cobol <= 1.25, `${typescript} lines for ${cobol}`);
}

function assertCommentsKept(cases) {
  const lost = cases.flatMap(({ folder, lostComments }) =>
    lostComments.map((comment) => `${folder}: ${comment}`),
  );
  assert.equal(lost, []);
}

/** As `prettier --check` does it: with its TypeScript parser, which is not the one that we use. */
async function assertFormatted(cases) {
  for (const { folder, files } of cases) {
    for (const file of files) {
      const [{ path }, text] = [file, await formatPrinted(file, {})];
      assert.ok(await check(text, { ...defaultStyle, filepath: path }), `${folder}: ${path}`);
    }
  }
}

const others = otherSharedCases().filter((folder) => !folder.includes("/nist/"));
const corpus = await measured(["corpus/cases", "corpus/examples", ...others]);
const realistic = corpus.filter(isRealistic);

test("95% of the realistic programs, and of their GO TOs, are structured", () =>
  assertStructured(realistic));
test("the realistic programs take at most 1.25 lines for each of COBOL", () =>
  assertShort(realistic));
test("no comment is lost", () => assertCommentsKept(corpus));
test("prettier --check passes", () => assertFormatted(corpus));

testWith("shared cases")("NIST's suite is structured, and keeps its comments", async () => {
  const cases = await measured([`${sharedCases}/nist`]);
  assert.ok(cases.length >= 349, `only ${cases.length} cases convert`);
  assertStructured(cases);
  assertCommentsKept(cases);
  // Formatting all of it twice would take minutes.
  const sample = cases.filter((_, index) => index % 25 === 0);
  await assertShort(sample);
  await assertFormatted(sample);
});

test.run();
