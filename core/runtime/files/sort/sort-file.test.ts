import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../../../corpus/rows.js";
import { classesOf, program } from "../../../../corpus/testing.js";
import { systemError } from "../system/file-system.js";
import { memoryFileSystem } from "../system/memory-file-system.js";
import { select } from "../testing.js";

const parts = {
  environment: select('W ASSIGN "W"', 'A ASSIGN "A"', 'B ASSIGN "B"', 'C ASSIGN "C"'),
  files: `SD W. 01 WR. 02 T PIC X.
    02 N PIC S99 SIGN LEADING SEPARATE. 02 SERIAL PIC 9(4).
    FD A. 01 AR PIC X(8). FD B. 01 BR PIC X(8).
    FD C. 01 CR PIC X(8).`,
};
const procedure = "SORT W ASCENDING T DESCENDING N USING A GIVING B C.";
const { MAIN } = await classesOf(program({ ...parts, procedure }));

/** Gives both outputs, and the number of work files. */
function sorted(records, env, temporary) {
  const files = memoryFileSystem({ A: records.join("") });
  let workFiles = 0;
  const counted = () => (workFiles++, (temporary ?? files.temporary)());
  new MAIN({ env, files: { ...files, temporary: counted } }).execute();
  const [B, C] = ["B", "C"].map((name) => Buffer.from(files.contents()[name]).toString());
  return { B, C, workFiles };
}

const keyed = fc.tuple(fc.constantFrom(..."ABC"), fc.integer({ min: -12, max: 12 }));

test("the order is the same in memory and after a spill, and equal keys keep theirs", () => {
  const agrees = (keys, budget) => {
    const records = keys.map(([letter, number], at) => {
      const digits = String(Math.abs(number)).padStart(2, "0");
      const text = `${letter}${number < 0 ? "-" : "+"}${digits}${String(at).padStart(4, "0")}`;
      return { letter, number, text };
    });
    const texts = (some) => some.map(({ text }) => text);
    const inOrder = records.toSorted(
      (a, b) => a.letter.localeCompare(b.letter) || b.number - a.number,
    );
    const expected = texts(inOrder).join("");
    assert.equal(sorted(texts(records), {}), { B: expected, C: expected, workFiles: 0 });
    const spilled = sorted(texts(records), { COB_SORT_MEMORY: budget });
    assert.equal(spilled, { B: expected, C: expected, workFiles: 1 });
  };
  const many = fc.array(keyed, { minLength: 200, maxLength: 2000, size: "max" });
  fc.assert(fc.property(many, fc.constantFrom("300", "1K", "4k"), agrees), {
    numRuns: 15,
    seed: 85,
    includeErrorInReport: true,
  });
});

test("a full disk under the work file ends the run", () => {
  const full = () =>
    Object.assign(memoryFileSystem().temporary(), {
      write() {
        throw systemError("ENOSPC", "no space left on device");
      },
    });
  assert.throws(
    () => sorted(Array(100).fill("A+010001"), { COB_SORT_MEMORY: "1K" }, full),
    /the work file of SORT cannot be used: the disk is full/,
  );
});

test("the budget must be a size", () => {
  assert.throws(() => sorted([], { COB_SORT_MEMORY: "lots" }), /"lots", not a size such as 64M/);
});

const listing = "OUT SECTION.\nO. RETURN W AT END GO TO E. DISPLAY WR. GO TO O.\nE. EXIT.";

testRows("ansi", [
  {
    about: "MERGE takes equal keys in the order of the files",
    ...parts,
    options: { files: { A: "A+000001C+000002", B: "A+000003B+000004" } },
    procedure: `M SECTION.\nP. MERGE W ASCENDING T USING B A OUTPUT PROCEDURE OUT. STOP RUN.\n${listing}`,
    shows: "A+000003|A+000001|B+000004|C+000002",
  },
  {
    about: "procedures give and take the records, in the order of an alphabet",
    ...parts,
    environment: `CONFIGURATION SECTION.\nSPECIAL-NAMES. ALPHABET E IS EBCDIC.\n${parts.environment}`,
    procedure: `M SECTION.\nP. SORT W ASCENDING T COLLATING SEQUENCE E INPUT PROCEDURE I OUTPUT PROCEDURE OUT. STOP RUN.
      I SECTION.\nQ. RELEASE WR FROM "1". RELEASE WR FROM "A". RELEASE WR FROM "a".\n${listing}`,
    shows: "a|A|1",
  },
  {
    about: "an empty input gives empty outputs",
    ...parts,
    options: { files: { A: "" } },
    procedure,
    leaves: { A: "", B: "", C: "" },
  },
  {
    about: "a missing input ends the run before the output is touched",
    ...parts,
    options: { files: { B: "KEEP    " } },
    procedure,
    fails: 'OPEN of "A" failed with status 35',
    leaves: { B: "KEEP    " },
  },
  {
    about: "RELEASE needs a sort in progress",
    ...parts,
    procedure: "RELEASE WR.",
    fails: "RELEASE is outside an input procedure of this file",
  },
]);

test.run();
