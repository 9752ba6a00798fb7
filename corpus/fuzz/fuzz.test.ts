import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { hasGnuCobol } from "../harness/gnucobol.js";
import { judge, runBatch, snippetsOf, topics } from "./batch.js";
import { departures } from "./departures.js";
import { programOf, storageMark } from "./snippet.js";

for (const topic of topics) {
  const peers = hasGnuCobol() ? "GnuCOBOL and the model" : "the model";
  test(`generated statements agree with ${peers}: ${topic}`, async () => {
    const statements = topic === "arithmetic" ? 600 : 250;
    const verdict = await runBatch({ topic, seed: 1, statements, gnucobol: hasGnuCobol() });
    assert.ok(verdict.statements >= statements);
    assert.equal(verdict.findings.slice(0, 2), []);
  });
}

test("the manual describes every departure", () => {
  const page = readFileSync("docs/differential-testing.md", "utf8");
  assert.equal(
    departures.filter((name) => !page.includes(`| ${name} `)),
    [],
  );
});

const sample = (seed) => snippetsOf({ topic: "arithmetic", seed, statements: 60 });

test("a seed gives the same program again, and another seed another", () => {
  assert.is(programOf(sample(1)), programOf(sample(1)));
  assert.is.not(programOf(sample(1)), programOf(sample(2)));
});

const snippets = sample(1);
const checks = snippets.flatMap((snippet) => snippet.checks);
const right = checks.map(({ expected }) => expected + storageMark);
const plain = checks.findIndex((check) => check.departures.length === 0);
const excused = checks.findIndex((check) => check.departures.length > 0);
const wrongAt = (index) => right.with(index, `9${right[index]}`);

for (const [about, ours, theirs, findings, explained] of [
  ["agreement is no finding", right, right, 0, 0],
  ["a wrong value of ours is a finding", wrongAt(plain), right, 1, 0],
  ["so is one that GnuCOBOL shares", wrongAt(plain), wrongAt(plain), 1, 0],
  ["so is other storage behind the same value", right.with(plain, `${right[plain]}x`), right, 1, 0],
  ["so is a run of GnuCOBOL that ends early", right, right.slice(0, -1), 1, 0],
  ["a known departure excuses GnuCOBOL", right, wrongAt(excused), 0, 1],
  ["it never excuses us", wrongAt(excused), right, 1, 0],
]) {
  test(about, () => {
    const verdict = judge(snippets, ours, theirs);
    assert.equal([verdict.findings.length, verdict.explained.length], [findings, explained]);
  });
}

test.run();
