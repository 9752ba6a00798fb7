// The whole corpus, every way. No other test hands these cases to GnuCOBOL.
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
// The built harness, since only that can use worker threads.
import { verify } from "../dist/corpus/index.js";
import { otherSharedCases, ownCases, testWith } from "./prerequisites.js";
import { skipsByReason } from "./harness/results.js";

const limits = JSON.parse(readFileSync("corpus/gnucobol-limits.json", "utf8")).cases;
const { cases } = await verify([...ownCases(), ...otherSharedCases()], { limits, seconds: 120 });

for (const { name, ways, problem } of cases) {
  test(name, () => {
    const differences = ways.flatMap(({ way, differences }) =>
      differences.map(({ subject, detail }) => `${way}: ${subject}\n${detail.slice(0, 1500)}`),
    );
    assert.not(problem, problem);
    assert.not(differences.length, differences.join("\n"));
    assert.is(ways[0].status, "passed");
  });
}

const nist = cases.filter(({ name }) => name.includes("/nist/"));

function passing(some, wanted) {
  const passes = ({ way, status }) => way === wanted && status === "passed";
  return some.filter(({ ways }) => ways.some(passes)).length;
}

testWith("shared cases")("all 350 cases of NIST's suite pass as TypeScript", () => {
  assert.is(passing(nist, "typescript"), 350);
});

testWith("shared cases", "GnuCOBOL")("335 of them pass normalized, and as they stand", () => {
  for (const way of ["normalized", "original"]) {
    assert.ok(passing(nist, way) >= 335, `${way}: ${passing(nist, way)}`);
  }
});

testWith("GnuCOBOL")(
  "107 of the dialects' 116 cases pass normalized, and the others are refused",
  () => {
    const own = cases.filter(({ name }) => /^corpus\/cases\/(?!bench)/.test(name));
    const refused = own.filter(({ ways }) =>
      ways.some(({ skip }) => skip?.cause === "the normalizer refuses"),
    );
    assert.ok(passing(own, "normalized") >= 107, `${passing(own, "normalized")}`);
    assert.is(passing(own, "normalized") + refused.length, own.length);
  },
);

for (const [reason, count] of skipsByReason(cases)) console.log(`skipped: ${count} ${reason}`);

test.run();
