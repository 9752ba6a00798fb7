// A file that is not what its description says is read for what it is, or refused by name.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../../../corpus/rows.js";
import { program, runCobol } from "../../../../corpus/testing.js";
import { select } from "../testing.js";

const listing = (record, clauses = "") => ({
  environment: select(`F ASSIGN "F" ${clauses}`),
  files: `FD F.\n01 R.\n02 ${record}.`,
  procedure: `OPEN INPUT F.
    P. READ F AT END STOP RUN. DISPLAY "[" R "]". GO TO P.`,
});
const fixed = listing("T PIC X(4)");
const given = (F, env = {}) => ({ options: { files: { F }, env } });
const refusal = (cause) => `error: OPEN of "F" failed with status 39: ${cause}`;

const savedForms = {
  "line feeds": (lines) => `${lines.join("\n")}\n`,
  "no last line feed": (lines) => lines.join("\n"),
  "CR LF": (lines) => `${lines.join("\r\n")}\r\n`,
  "carriage returns": (lines) => `${lines.join("\r")}\r`,
  "Ctrl-Z at the end": (lines) => `${lines.join("\r\n")}\r\n\x1a`,
  "zeros at the end": (lines) => `${lines.join("\n")}\n\0\0\0\0\0`,
  "a byte order mark": (lines) => `\xef\xbb\xbf${lines.join("\n")}\n`,
  "UTF-16": (lines) => Buffer.from(`\ufeff${lines.join("\r\n")}\r\n`, "utf16le"),
  "EBCDIC with new lines": (lines) =>
    lines
      .map((line) => `${line.replace(/./g, (c) => String.fromCharCode(c.charCodeAt(0) + 128))}\x15`)
      .join(""),
};

for (const [form, saved] of Object.entries(savedForms)) {
  test(`lines with ${form} are read as lines or refused, whatever their lengths`, async () => {
    const samples = [
      ["AB", "C"],
      ["ABCD", "EFGH"],
      ["ABCD", "E", "", "FG"],
      ["ABCD", "EFGH", "ABCD", "EFGH"],
    ];
    for (const lines of samples) {
      const { stdout, stderr } = await runCobol(program(fixed), { files: { F: saved(lines) } });
      const asLines = lines.map((line) => `[${line.padEnd(4)}]\n`).join("");
      if (stderr === "") assert.is(stdout, asLines);
      else assert.match(stdout + stderr, /^main.cob:\d+: error: OPEN of "F" failed with status 39/);
    }
  });
}

testRows("ansi", [
  { about: "short lines are padded", ...fixed, ...given("AB\nC\n"), shows: "[AB  ]|[C   ]" },
  {
    about: "full lines lose their ends",
    ...fixed,
    ...given("ABCD\r\nEFGH"),
    shows: "[ABCD]|[EFGH]",
  },
  {
    about: "lines with a stray control character are still lines",
    ...fixed,
    ...given("A\x1bB\nCD\nEFG\nH\n"),
    shows: "[A\x1bB ]|[CD  ]|[EFG ]|[H   ]",
  },
  {
    about: "and are refused where they could be records",
    ...fixed,
    ...given("A\0B\nCD\nEFGH\n"),
    fails: refusal("it could be lines of text or fixed records of 4 characters"),
  },
  {
    about: "records with a control character, and a line feed at one place, are records",
    ...fixed,
    ...given("A\nB\0C\nDEF\nGH"),
    procedure: "OPEN INPUT F. READ F. READ F. DISPLAY R (3:2).",
    shows: "DE",
  },
  {
    about: "letters of UTF-8 are named as the cause of a long line",
    ...fixed,
    ...given("BL\xc3\x85B\n"),
    fails: "longer than the record of 4; each byte of a UTF-8 letter counts as one",
  },
  {
    about: "a line longer than the record is an error",
    ...fixed,
    ...given("AB\nABCDEF\n"),
    shows: "[AB  ]",
    fails:
      'READ of "F" failed with status 30: a line of 6 characters is longer than the record of 4',
  },
  {
    about: "records that each end in a line feed are records",
    ...fixed,
    ...given("ABC\nDEF\n"),
    shows: "[ABC|]|[DEF|]",
  },
  {
    about: "what could be either is refused",
    ...fixed,
    ...given("ABCDE\nGH"),
    fails: refusal(
      "it could be lines of text or fixed records of 4 characters; COB_FORM_F=lines or =records settles it",
    ),
  },
  {
    about: "COB_FORM settles it",
    ...fixed,
    ...given("ABCDE\nGH", { COB_FORM_F: "records" }),
    shows: "[ABCD]|[E|GH]",
  },
  {
    about: "COB_FORM has two values",
    ...fixed,
    ...given("ABCD", { COB_FORM_F: "text" }),
    fails: 'COB_FORM_F is "text", not lines or records',
  },
  {
    about: "text cannot hold packed items",
    ...listing("N PIC 9(7) PACKED-DECIMAL"),
    ...given("1234\n"),
    fails: refusal("it is text, but the record has packed or binary items"),
  },
  {
    about: "lines are not changed through a description of records",
    ...fixed,
    ...given("AB\n"),
    procedure: "OPEN EXTEND F.",
    fails: refusal("it is lines of text, which this description can read but not change"),
  },
  {
    about: "a short last record is an error where nothing would show its status",
    ...fixed,
    ...given("ABCDEF"),
    shows: "[ABCD]",
    fails:
      'main.cob:14: error: READ of "F" failed with status 30: the last record has only 2 of its 4 characters',
  },
  {
    about: "a short last record is padded, with status 04",
    ...listing("T PIC X(4)", "STATUS S"),
    ...given("ABCDEF"),
    data: "01 S PIC XX.",
    procedure: "OPEN INPUT F. READ F. READ F. DISPLAY S R '.'. READ F. DISPLAY S.",
    shows: "04EF  .|10",
  },
  {
    about: "nothing is added after a short last record",
    ...fixed,
    ...given("ABCDEF"),
    procedure: "OPEN EXTEND F.",
    fails: refusal("its last record has fewer than 4 characters"),
  },
  {
    about: "a variable file that ends inside a record is refused",
    ...fixed,
    files: "FD F RECORD VARYING 1 TO 4.\n01 R PIC X(4).",
    ...given("\0\x02\0\0AB\0\x04\0\0A"),
    fails: refusal("its records are not preceded by their lengths, or its last one is cut short"),
  },
  {
    about: "variable records are not fixed ones",
    ...fixed,
    ...given("\0\x04\0\0ABCD"),
    fails: refusal("it has variable records, not fixed ones of 4 characters"),
  },
  ...Object.entries({
    "a byte order mark": "\xef\xbb\xbfAB\nC\n",
    "carriage returns alone": "AB\rC\r",
    "padding after the last line": "AB\r\nC\r\n\x1a\0\0",
  }).map(([what, text]) => ({
    about: `LINE SEQUENTIAL reads text with ${what}`,
    ...listing("T PIC X(4)", "ORGANIZATION LINE SEQUENTIAL"),
    ...given(text),
    shows: "[AB  ]|[C   ]",
  })),
  {
    about: "EXTEND writes over the mark at the end of a text",
    ...listing("T PIC X(4)", "ORGANIZATION LINE SEQUENTIAL"),
    ...given("AB\n\x1a"),
    procedure: 'OPEN EXTEND F. WRITE R FROM "C".',
    leaves: { F: "AB\nC\n" },
  },
  {
    about: "LINE SEQUENTIAL refuses UTF-16",
    ...listing("T PIC X(4)", "ORGANIZATION LINE SEQUENTIAL"),
    ...given("\xff\xfeA\0\n\0"),
    fails: refusal("it is text in UTF-16; save it with one byte a character"),
  },
]);

const inEbcdic = "\xc1\xc2\xc3\xc4\xf1\xf2\xf3\xf4";

testRows("ansi", [
  {
    about: "EBCDIC records are not read as ASCII",
    ...fixed,
    ...given(inEbcdic),
    fails: refusal("it is in EBCDIC, but its records are described in ASCII"),
  },
  {
    about: "the setting reads them as they are",
    ...fixed,
    ...given(inEbcdic, { COB_FORM_F: "records" }),
    shows: "[ÁÂÃÄ]|[ñòóô]",
  },
  { about: "a few accented letters are no EBCDIC", ...fixed, ...given("ÄÅÆÇ"), shows: "[ÄÅÆÇ]" },
]);

const onDisk = (record, clauses = "") => ({
  ...listing(record),
  environment: select(`F ASSIGN TO DISK ${clauses}`),
});

testRows("b6700", [
  {
    about: "EBCDIC records are read",
    ...onDisk("T PIC X(4)"),
    ...given(inEbcdic),
    shows: "[ABCD]|[1234]",
  },
  {
    about: "EBCDIC spaces and signs are no ASCII letters",
    ...onDisk("T PIC X(4)"),
    ...given("@KMP"),
    shows: "[ .(&]",
  },
  {
    about: "ASCII records are not read as EBCDIC",
    ...onDisk("T PIC X(4)"),
    ...given("ABCD1234"),
    fails: "it is in ASCII, but its records are described in EBCDIC",
  },
  {
    about: "nor are they when they are reached by number",
    ...onDisk("T PIC X(4)", "ACCESS RANDOM ACTUAL KEY K"),
    ...given("ABCD1234"),
    data: "77 K PIC 9(4) COMP.",
    procedure: "P. OPEN INPUT F.",
    fails: "it is in ASCII, but its records are described in EBCDIC",
  },
  {
    about: "packed digits that look like ASCII are read",
    ...onDisk("T PIC 9(4) COMP-2"),
    ...given("AB"),
    procedure: "P. OPEN INPUT F. READ F AT END STOP RUN. DISPLAY T.",
    shows: "4142",
  },
]);

const nineBits = (record, procedure) => ({
  environment: select("F ASSIGN TO f"),
  files: `FD F.\n01 R.\n02 ${record}.`,
  data: "01 G.\n02 N COMP-7 VALUE 300.",
  procedure,
});

testRows("multics", [
  {
    about: "a record with a binary item takes two bytes a character",
    ...nineBits("B COMP-7", "OPEN OUTPUT F. WRITE R FROM G. CLOSE F."),
    leaves: { "MAIN.f": "\0\0\x2c\x01" },
  },
  {
    about: "a ninth bit is not dropped from a record of characters",
    ...nineBits("T PIC XX", "OPEN OUTPUT F. WRITE R FROM G."),
    fails: "character 2 of the record has nine bits",
  },
  {
    about: "two bytes a character are not read as one",
    ...nineBits("T PIC XX", "OPEN INPUT F."),
    options: { files: { "MAIN.f": "A\0B\0" } },
    fails: "it holds nine-bit characters, two bytes each, but the record has no binary item",
  },
  {
    about: "one byte a character is not read as two",
    ...nineBits("B COMP-7", "OPEN INPUT F."),
    options: { files: { "MAIN.f": "ABCD" } },
    fails: "it does not hold nine-bit characters",
  },
]);

test.run();
