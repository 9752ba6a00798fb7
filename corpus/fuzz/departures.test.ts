// An example of each departure: what we give, and what GnuCOBOL 3.1.2 gives.
import { spawnSync } from "node:child_process";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { outputOf } from "../testing.js";
import { outputOfGnuCobol } from "./batch.js";
import { departures } from "./departures.js";

// In an example, # stands for its own number, so that all fit in one program.
const moving = (from, to) => ({
  data: `01 A# PIC ${from}. 01 B# PIC ${to}.`,
  code: 'MOVE A# TO B# DISPLAY "<" B# ">"',
});

const computing = (picture, expression) => ({
  data: `01 A# PIC S9 VALUE 3. 01 B# PIC ${picture}.`,
  code: `COMPUTE B# = ${expression} DISPLAY B#`,
});

/** The file starts with the records 2AP and 4AQ, and is open for I-O. */
function onFile(organization, access, statements) {
  const relative = organization === "RELATIVE";
  const keys = relative ? "RELATIVE KEY N#" : "RECORD KEY K# ALTERNATE RECORD KEY U#";
  const shared = relative ? "" : "ALTERNATE RECORD KEY D# WITH DUPLICATES";
  return {
    select: `SELECT F# ASSIGN "F#" ORGANIZATION ${organization} ACCESS ${access}
      ${keys} ${shared} FILE STATUS S#.`,
    file: "FD F#. 01 R#. 05 K# PIC X. 05 D# PIC X. 05 U# PIC X.",
    data: "01 S# PIC XX. 01 N# PIC 9.",
    code: `OPEN OUTPUT F#. MOVE 2 TO N#. WRITE R# FROM "2AP". MOVE 4 TO N#. WRITE R# FROM "4AQ".
      CLOSE F#. OPEN I-O F#. ${statements}. DISPLAY S# " " R#. CLOSE F#`,
  };
}

const [indexed, relative] = ["INDEXED", "RELATIVE"].map((organization) => ({
  dynamic: (statements) => onFile(organization, "DYNAMIC", statements),
  sequential: (statements) => onFile(organization, "SEQUENTIAL", statements),
}));

const extending = "CLOSE F#. OPEN EXTEND F#.";

const examples = {
  "scaling positions": [
    { data: "01 A# PIC SPP99 PACKED-DECIMAL VALUE -.0012.", code: "DISPLAY A#" },
    "-.0012",
    "-.0002",
  ],
  "negative zero": [
    {
      data: "01 A# PIC SV9 VALUE -.5. 01 G#. 05 B# PIC S9 SIGN LEADING SEPARATE.",
      code: "MOVE A# TO B# DISPLAY G#",
    },
    "+0",
    "-0",
  ],
  "long move to binary": [
    moving("9(14) VALUE 94550550995959", "9(7)V9(9) COMP"),
    "<0995959.000000000>",
    "<7618197.547968000>",
  ],
  "number to a justified item": [moving("9(8) VALUE 54944504", "X(4) JUST"), "<4504>", "<5494>"],
  "insertion among suppressed zeros": [moving("9 VALUE 0", "ZZ/Z99"), "<    00>", "<  / 00>"],
  "sign with currency": [moving("S999 VALUE -258", "+$$$999"), "<-  $258>", "<+  $258>"],
  "currency after the point": [computing("$$.$$", "A# + .25"), "$3.25", "$3.00"],
  "V in an edited item": [moving("9 VALUE 6", "99V99 BLANK WHEN ZERO"), "<0600>", "<06000>"],
  "editing a number that is too large": [moving("9(5) VALUE 50882", "-Z999"), "<  882>", "< 0882>"],
  "editing a value that is cut to zero": [moving("V9 VALUE .3", "*-"), "<**>", "<* >"],
  "de-editing": [moving('ZZ9DB VALUE " 12DB"', "S99"), "<-12>", "<+12>"],
  "spare digit of a packed item": [
    {
      data: `01 G#. 05 A# PIC 99 PACKED-DECIMAL VALUE 68. 01 B# REDEFINES G# PIC 999 PACKED-DECIMAL.
        01 C# PIC 999 VALUE 904.`,
      code: "ADD C# TO A# DISPLAY B#",
    },
    "072",
    "972",
  ],
  "remainder after a size error": [
    {
      data: "01 A# PIC 99 VALUE 95. 01 Q# PIC 9. 01 R# PIC 9 VALUE 7.",
      code: "DIVIDE A# BY 2 GIVING Q# REMAINDER R# ON SIZE ERROR DISPLAY R#",
    },
    "7",
    "1",
  ],
  "folded literals": [computing("9.99", "900719.9254740993 * -.00000051283 + A#"), "2.53", "2.99"],
  "phrase by phrase": [
    {
      data: '01 A# PIC XX VALUE "AB".',
      code: 'INSPECT A# REPLACING ALL "B" BY "x" ALL "AB" BY "yz" DISPLAY A#',
    },
    "yz",
    "Ax",
  ],
  "duplicate ahead": [indexed.dynamic('MOVE "A" TO D#. READ F# KEY D#'), "02 2AP", "00 2AP"],
  "next after a failed read": [
    indexed.dynamic('READ F# NEXT. MOVE "3" TO K#. READ F#. READ F# NEXT'),
    "46 3AP",
    "00 4AQ",
  ],
  "position after an update": [
    indexed.dynamic('WRITE R# FROM "1BR". READ F# NEXT'),
    "00 1BR",
    "00 2AP",
  ],
  "missing relative record": [relative.dynamic("MOVE 3 TO N#. DELETE F#"), "23 4AQ", "00 4AQ"],
  "relative key under sequential access": [
    relative.sequential("READ F#. MOVE 2 TO N#. DELETE F#. CLOSE F#. OPEN INPUT F#. READ F#"),
    "00 4AQ",
    "00 2AP",
  ],
  "rewrite with alternate keys": [
    indexed.sequential('READ F#. REWRITE R# FROM "2AZ"'),
    "00 2AZ",
    "22 2AZ",
  ],
  "key order after EXTEND": [
    indexed.sequential(`${extending} WRITE R# FROM "3BR"`),
    "21 3BR",
    "00 3BR",
  ],
  "key of a refused write": [
    indexed.sequential(`${extending} WRITE R# FROM "9BP". WRITE R# FROM "5BR"`),
    "00 5BR",
    "21 5BR",
  ],
  "update after a refused OPEN": [
    relative.sequential("READ F#. OPEN I-O F#. REWRITE R#"),
    "43 2AP",
    "00 2AP",
  ],
};

const all = (part, end = "") =>
  Object.values(examples)
    .flatMap(([parts], index) => parts[part]?.replaceAll("#", index).concat(end) ?? [])
    .join("\n");

const source = `IDENTIFICATION DIVISION. PROGRAM-ID. FUZZ.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.\n${all("select")}
DATA DIVISION. FILE SECTION.\n${all("file")}
WORKING-STORAGE SECTION.\n${all("data")}
PROCEDURE DIVISION.\nMAIN.\n${all("code", ".")}\n`;

function assertShows(output, column) {
  const [names, lines] = [Object.keys(examples), output.split("\n")];
  assert.equal(
    names.map((name, index) => `${name}: ${lines[index]}`),
    names.map((name) => `${name}: ${examples[name][column]}`),
  );
}

test("every departure has an example", () => {
  assert.equal(Object.keys(examples), [...departures]);
});

test("we give the standard's results", async () => {
  assertShows(await outputOf(source, { format: "free" }), 1);
});

// Another release may have mended some of them.
const isListedRelease = /3\.1\.2/.test(spawnSync("cobc", ["--version"]).stdout);
(isListedRelease ? test : test.skip)("GnuCOBOL 3.1.2 gives the others", () => {
  assertShows(outputOfGnuCobol(source), 2);
});

test.run();
