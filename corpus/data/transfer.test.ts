// What rows look like, and which text is taken as rows.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { analyze } from "../../core/analysis/index.js";
import { parse } from "../../index.js";
import { program } from "../testing.js";
import { fileOfRecords, layoutOf } from "./layout/layout.js";
import { parseRule } from "./layout/rules.js";
import { exportedLines, importLines } from "./transfer.js";

const folder = mkdtempSync(join(tmpdir(), "transfer-"));
const [data, text] = ["data", "text"].map((name) => join(folder, name));
test.after(() => rmSync(folder, { recursive: true }));

async function layoutFor(entries, { dialect = "ansi", form = "fixed", codePage } = {}) {
  const content = program({ data: entries, procedure: "P. STOP RUN." });
  const { unit, diagnostics } = await parse({ name: "layout.cob", content }, { dialect });
  assert.ok(unit, JSON.stringify(diagnostics));
  const [{ records }] = analyze(unit, ({ message }) => assert.unreachable(message));
  return layoutOf(fileOfRecords(records.filter(({ section }) => section !== "register")), {
    form,
    codePage,
  });
}

/** The bytes that a text makes, or the error. */
function imported(layout, content, options = {}) {
  writeFileSync(text, content);
  try {
    importLines(layout, text, data, options);
    return readFileSync(data, "latin1");
  } catch ({ message }) {
    return message.replace(text, "line");
  }
}

const table = "01 R. 02 N PIC 9.\n02 E PIC X OCCURS 0 TO 3 DEPENDING N.";
const kinds = `01 HEAD. 02 KIND PIC X. 02 DAYS PIC 999.
  01 ITEM. 02 FILLER PIC X. 02 WHAT PIC XX.`;

// what it shows, the layout, its options, the bytes, and their lines of JSON or faults
const exports = [
  ["a blank number is null", "01 N PIC S99.", {}, "  ", '{"N":null}'],
  ["leading spaces are zeros", "01 N PIC 999.", {}, " 12", '{"N":12,"$bytes":"v1 1=20"}'],
  ["negative zero keeps its sign aside", "01 N PIC S99.", {}, "0p", '{"N":0,"$bytes":"v1 2=70"}'],
  [
    "F is a plus sign",
    "01 N PIC S999 PACKED-DECIMAL.",
    {},
    "\x12\x3f",
    '{"N":123,"$bytes":"v1 2=3F"}',
  ],
  [
    "a binary item may exceed its picture",
    "01 N PIC 99 BINARY.",
    {},
    "\xff",
    '{"N":255,"$bytes":"v1 1=FF"}',
  ],
  [
    "more than fifteen digits are a string",
    "01 N PIC 9(16).",
    {},
    "9007199254740993",
    '{"N":"9007199254740993"}',
  ],
  [
    "items of one picture and size keep their own usages",
    "01 R. 02 B PIC S9(7) BINARY.\n02 P PIC S9(7) PACKED-DECIMAL.",
    {},
    "\0\0\0\x10\0\0\x01\x0c",
    '{"B":16,"P":10}',
  ],
  [
    "groups are objects, tables are arrays, and a FILLER group lends its items",
    "01 R. 02 G OCCURS 2. 03 A PIC X. 03 B PIC 9.\n02 FILLER. 03 C PIC X.",
    {},
    "a1b2c",
    '{"G":[{"A":"a","B":1},{"A":"b","B":2}],"C":"c"}',
  ],
  [
    "a table has as many elements as its count",
    table,
    { form: "variable" },
    "\0\x03\0\x002ab\0\x01\0\x000",
    '{"N":2,"E":["a","b"]}|{"N":0}',
  ],
  [
    "a length that the values do not imply is given",
    table,
    { form: "variable" },
    "\0\x03\0\x001ab",
    '{"N":1,"E":["a"],"$length":3,"$bytes":"v1 3=62"}',
  ],
  [
    "a count that is too high is a fault",
    table,
    {},
    "7abc",
    'record 1: N (PIC 9, byte 1) holds 37, but E has at most 3 elements|{"N":7,"E":["a","b","c"]}',
  ],
  [
    "a rule chooses the record",
    kinds,
    { use: ["WHAT when KIND=I,J"] },
    "H031Jab ",
    '{"HEAD":{"KIND":"H","DAYS":31}}|{"ITEM":{"WHAT":"ab"},"$bytes":"v1 1=4A"}',
  ],
  [
    "a variable record goes by the description of its length",
    kinds,
    { form: "variable" },
    "\0\x03\0\0 ab",
    '{"ITEM":{"WHAT":"ab"}}',
  ],
  [
    "a rule in a table looks at the same element",
    "01 R. 02 E OCCURS 2. 03 K PIC 9.\n03 T PIC X. 03 N REDEFINES T PIC 9.",
    { use: ["N when K=02"] },
    "1a27",
    '{"E":[{"K":1,"T":"a"},{"K":2,"N":7}]}',
  ],
  [
    "an EBCDIC page brings its digits and signs",
    "01 R. 02 T PIC XX. 02 N PIC S99.",
    { codePage: "cp037" },
    "\x67\x81\xf1\xd2",
    '{"T":"Åa","N":-12}',
  ],
  ["a DOS page gives its letters", "01 T PIC XX.", { codePage: "cp850" }, "\x8f\x9b", '{"T":"Åø"}'],
  ["lines are records", "01 T PIC XXX.", { form: "lines" }, "a\nbcd\n", '{"T":"a"}|{"T":"bcd"}'],
  [
    "a nine-bit word is a number",
    "01 N COMP-6.",
    { dialect: "multics" },
    "\0\0\0\0\x01\0\x02\0",
    '{"N":514}',
  ],
];

for (const [about, entries, options, bytes, expected] of exports) {
  test(about, async () => {
    const layout = await layoutFor(entries, options);
    const rules = (options.use ?? []).map((rule) => parseRule(rule, layout.file, layout.columns));
    writeFileSync(data, bytes, "latin1");
    const faults = [];
    const report = (fault) => faults.push(fault);
    const lines = [...exportedLines(layout, data, { format: "jsonl", rules, report })];
    assert.is([...faults, ...lines.map((line) => line.trim())].join("|"), expected);
    assert.is(imported(layout, lines.join("")), bytes);
  });
}

test("text that a spreadsheet would run stays text in CSV, and control characters stay out", async () => {
  const layout = await layoutFor("01 T PIC X(4).");
  const bytes = "=1+1@A1 -2  '=3 a\0\nb    ";
  writeFileSync(data, bytes);
  const csv = [...exportedLines(layout, data, { format: "csv", rules: [] })].join("");
  const rows = ["T,$bytes", "'=1+1,", "'@A1,", "'-2,", "''=3,", "a  b,v1 2=000A", ",v1", ""];
  assert.equal(csv.split("\r\n"), rows);
  assert.is(imported(layout, csv), bytes);
});

const pair = await layoutFor("01 R. 02 NAME PIC X(3). 02 COST PIC 9V9.");
const tidy = "NAME,COST\nÅs,1.5\nBo,2\n";

const saved = {
  "CR LF and a byte order mark": `\ufeff${tidy.replaceAll("\n", "\r\n")}`,
  "carriage returns, and none at the end": tidy.replaceAll("\n", "\r").trim(),
  "UTF-16": Buffer.from(`\ufeff${tidy}`, "utf16le"),
  "accents apart": tidy.normalize("NFD"),
  "exponents that leave out no digit": "NAME,COST\nÅs,1.5E+00\nBo,20e-1\n",
  semicolons: tidy.replaceAll(",", ";"),
  tabs: tidy.replaceAll(",", "\t"),
  "a line that names the delimiter": `sep=:\n${tidy.replaceAll(",", ":")}`,
  "quotes, spaces and empty rows": '\n"cost", "name",\n" 1.50 ", Ås,\n,,\n+2, "Bo",\n\n',
  "JSON in any order and case": '{"cost":"1.5","name":"Ås"}\n\n{"NAME":"Bo","COST":2e0}',
};

for (const [form, content] of Object.entries(saved)) {
  test(`text with ${form} gives the same records`, () => {
    assert.is(imported(pair, content), "\xc5s 15Bo 20");
  });
}

test("a code page and a decimal comma are taken only when they are named", () => {
  const content = Buffer.from("NAME;COST\nÅs;1,5\n", "latin1");
  assert.match(imported(pair, content), "line:2: error: the line is not UTF-8; name its encoding");
  assert.match(imported(pair, content, { textEncoding: "cp1252" }), "give --decimal-comma");
  assert.is(imported(pair, content, { textEncoding: "cp1252", decimalComma: true }), "\xc5s 15");
});

const refusals = [
  ['{"NAME":"Anna","COST":1}', '"Anna" does not fit NAME (PIC X(3)): it has 4 characters'],
  [
    '{"NAME":"€","COST":1}',
    `"€" does not fit NAME (PIC X(3)): "€" has no code in the file's character set`,
  ],
  ['{"NAME":"A","COST":1.25}', '"1.25" does not fit COST (PIC 9V9): its last digits would be lost'],
  [
    '{"NAME":"A","COST":1.0000000000000000001}',
    '"1.0000000000000000001" does not fit COST (PIC 9V9): its last digits would be lost',
  ],
  ['{"NAME":"A","COST":-1}', '"-1" does not fit COST (PIC 9V9): the item has no sign'],
  ['{"NAME":7,"COST":1}', "NAME must be a string, not 7"],
  ['{"NAME":"A"}', "COST is missing"],
  ['{"NAME":"A","COTS":1}', 'the record has no field "COTS"; did you mean COST?'],
  [
    '{"NAME":"A","COST":1,"$bytes":"v1 5=0000"}',
    '$bytes holds "5=0000", which is not POSITION=HEX within the record',
  ],
  ['{"NAME":"A","COST":1,"$bytes":"v2 1=00"}', '$bytes starts with "v2", not with v1'],
  ['[{"NAME":"A","COST":1}]', "the line is not a JSON object"],
  ["Costs by name", 'the layout has no field "Costs by name"; the first row must name the fields'],
  ["NAME,COST,name", "the header has name twice"],
  ["NAME,COST\nA,1,2", "the row has 3 cells, and the header 2"],
  [
    "NAME,COST\nA,1E+0",
    '"1E+0" does not fit COST (PIC 9V9): it is not a number in plain digits, such as -1234.50',
  ],
  ['NAME,COST\n"A,1', "cell 1 has a stray quote, or runs on to the next line"],
];

for (const [content, cause] of refusals) {
  test(`import refuses ${content}`, () => {
    assert.is(imported(pair, content), `line:${content.split("\n").length}: error: ${cause}`);
  });
}

test("no value is dropped for another description, or for a count", async () => {
  const both = '{"HEAD":{"KIND":"H","DAYS":1},"ITEM":{"WHAT":"a"}}';
  assert.match(
    imported(await layoutFor(kinds), both),
    "WHAT has a value, but HEAD has one in the same storage",
  );
  assert.match(
    imported(await layoutFor(table), '{"N":1,"E":["a","b"]}'),
    "E(2) has a value, but it lies beyond the count",
  );
});

test("an empty packed or binary number is stored as zero, and spaces there are kept aside", async () => {
  const layout = await layoutFor("01 R. 02 P PIC 9 PACKED-DECIMAL. 02 B PIC 99 BINARY.");
  assert.is(imported(layout, '{"P":null,"B":null}'), "\x0f\0");
  writeFileSync(data, " \x07");
  const lines = [...exportedLines(layout, data, { format: "jsonl", rules: [] })];
  assert.equal(lines, ['{"P":null,"B":7,"$bytes":"v1 1=20"}\n']);
});

test("an edited value outranks the bytes that came with it", async () => {
  const layout = await layoutFor("01 R. 02 N PIC S99. 02 FILLER PIC X.");
  assert.is(imported(layout, '{"N":12,"$bytes":"v1 2=7021"}'), "12!");
});

test("a rule that cannot apply is refused", async () => {
  const { file, columns } = await layoutFor(kinds);
  assert.throws(
    () => parseRule("ITEM if KIND", file, columns),
    /a rule is NAME, or NAME when FIELD=VALUE/,
  );
  assert.throws(
    () => parseRule("ITEM when KNID=I", file, columns),
    /no item KNID; did you mean KIND\?/,
  );
});

test("a column that the layout lacks is read past only on request", async () => {
  const layout = await layoutFor("01 R. 02 N PIC 9.");
  for (const content of ["N,Remarks\n7,late\n", '{"N":7,"Remarks":"late"}\n']) {
    assert.match(imported(layout, content), /no field "Remarks"; --skip leaves/);
    assert.is(imported(layout, content, { skip: ["remarks"] }), "7");
  }
});

test("an empty number that cannot be blank is reported once", async () => {
  const layout = await layoutFor("01 R. 02 D PIC 9. 02 P PIC 9 PACKED-DECIMAL.");
  const warnings = [];
  const warn = (warning) => warnings.push(warning.replace(text, "line"));
  assert.is(imported(layout, "D,P\n,1\n2,\n3,\n", { warn }), " \x1f2\x0f3\x0f");
  assert.equal(warnings, [
    "line:3: warning: P is empty, and is stored as zero, here and in any later row",
  ]);
});

test("a closing row of totals is stored with a warning", async () => {
  const layout = await layoutFor("01 R. 02 T PIC X(5). 02 N PIC 9.");
  const warnings = [];
  const warn = (warning) => warnings.push(warning.replace(text, "line"));
  assert.is(imported(layout, "T,N\nTotal,1\nB,2\n", { warn }), "Total1B    2");
  assert.is(imported(layout, "T,N\nA,1\nTotal,1\n\n", { warn }), "A    1Total1");
  assert.equal(warnings, [
    "line:3: warning: the last row looks like totals, and is stored as a record like the others",
  ]);
});

test.run();
