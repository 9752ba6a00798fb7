import { existsSync, readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { dialectNames } from "../dialects/index.js";
// The built harness, since only that can use worker threads.
import { verify } from "../dist/corpus/index.js";
import { sharedCases, testWith } from "./prerequisites.js";

const shared = ["nist", "bench", ...dialectNames].map((name) => `${sharedCases}/${name}`);
const folders = ["corpus/cases", "corpus/examples", ...shared].filter(existsSync);
const limits = JSON.parse(readFileSync("corpus/gnucobol-limits.json", "utf8")).cases;
const { cases } = await verify(folders, { limits, seconds: 120 });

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

testWith("shared cases")("all 350 cases of NIST's suite ran", () => {
  assert.is(cases.filter(({ name }) => name.includes("/nist/")).length, 350);
});

testWith("GnuCOBOL")("GnuCOBOL ran its ways", () => {
  const ways = cases.flatMap((result) => result.ways);
  assert.ok(ways.some(({ way, status }) => way === "normalized" && status === "passed"));
  assert.not(ways.some(({ skip }) => skip?.cause === "GnuCOBOL is missing"));
});

const skips = cases.flatMap(({ ways }) => ways.flatMap(({ skip }) => skip?.cause ?? []));
for (const cause of new Set(skips)) {
  console.log(`ways skipped: ${skips.filter((each) => each === cause).length}, ${cause}`);
}

test.run();
