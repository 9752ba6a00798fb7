// What the normalizer promises of its output. corpus.test.ts runs every case under GnuCOBOL as
// COBOL-85, or failing that as COBOL 2014; the other ways and standards are tried here.
import { basename } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse } from "../../index.js";
import { hasGnuCobol } from "../harness/gnucobol.js";
import { otherSharedCases, ownCases, testWith } from "../prerequisites.js";
import { program } from "../testing.js";
import { checkCase, foreignConstructs } from "./check.js";
import { isBeyondGnuCobol } from "./limits.js";

const dialectCases = ownCases().filter((folder) => /^corpus\/cases\/(?!bench)/.test(folder));
const nist = otherSharedCases().filter((folder) => folder.includes("/nist/"));

/** How many cases each standard could write. */
async function written(folders, planOf) {
  const counts = { 74: 0, 85: 0, 2014: 0 };
  const faults = [];
  for (const [place, folder] of folders.entries()) {
    const gnucobol = hasGnuCobol() && !isBeyondGnuCobol(folder) ? ["gnucobol"] : [];
    for (const { std, refusals, differences } of await checkCase(folder, planOf(place, gnucobol))) {
      if (refusals.length === 0) counts[std]++;
      for (const { subject, detail } of differences)
        faults.push(`${basename(folder)} --std ${std}: ${subject}\n${detail.slice(0, 1000)}`);
      for (const { at, message } of refusals)
        if (!at.file?.startsWith(folder)) faults.push(`${folder}: no place for: ${message}`);
    }
  }
  assert.not(faults.length, faults.join("\n"));
  return counts;
}

test("the dialects' cases are stable, keep to their standard, and run the same", async () => {
  const counts = await written(dialectCases, (_, gnucobol) => ({
    74: gnucobol.length > 0 ? gnucobol : ["reconverted"],
    85: ["reconverted"],
    2014: [],
  }));
  assert.ok(counts[74] >= 67 && counts[85] >= 92 && counts[2014] >= 106, JSON.stringify(counts));
});

testWith("shared cases")("so are NIST's, of which every twentieth is run", async () => {
  const counts = await written(nist, (place, gnucobol) =>
    place % 20 === 0
      ? { 74: ["reconverted", ...gnucobol], 85: ["reconverted"] }
      : { 74: [], 85: [] },
  );
  assert.is(counts[85], 350);
  assert.ok(counts[74] >= 281, JSON.stringify(counts));
});

test("the check for later constructs finds them", async () => {
  const content = program({
    data: "01 X PIC XX.",
    procedure: `P. PERFORM 2 TIMES DISPLAY X (1:1) END-PERFORM.
      IF X = SPACE DISPLAY X END-IF.`,
  });
  const parsed = await parse({ name: "p.cob", content }, { dialect: "ansi" });
  const found = foreignConstructs("74", [parsed]).join("\n");
  for (const what of ["inline PERFORM", "reference modification", "scope terminators"])
    assert.match(found, what);
  assert.equal(foreignConstructs("85", [parsed]), []);
});

test.run();
