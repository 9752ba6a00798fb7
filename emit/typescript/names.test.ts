import { test } from "uvu";
import * as assert from "uvu/assert";
import { outputOf, program, typescriptOf } from "../../corpus/testing.js";
import { directoryOf } from "./directory.js";
import { camelCase, identifierFor, kebabCase, withoutSequence } from "./spelling.js";

const spellings = [
  [camelCase, "WS-GRAND-TOTAL", "wsGrandTotal"],
  [camelCase, "next_serial", "nextSerial"],
  [camelCase, "SYS$ERROR", "sysError"],
  [camelCase, "A-1-2", "a1_2"],
  [camelCase, "A-12", "a12"],
  [camelCase, "BELØP-ÅR", "beløpÅr"],
  [(name) => identifierFor(name, "paragraph"), "390-EXIT", "exit390"],
  [(name) => identifierFor(name, "paragraph"), "100", "paragraph100"],
  [(name) => identifierFor(name, "item"), "3RD-LINE", "item3rdLine"],
  [withoutSequence, "100-20-POST", "POST"],
  [withoutSequence, "B100-CLEAR", "CLEAR"],
  [withoutSequence, "P45-FORM", "P45-FORM"],
  [kebabCase, "../PAY ROLL", "pay-roll"],
  [kebabCase, "CON", "con-file"],
];

for (const [spell, name, expected] of spellings) {
  test(`${name} is spelled ${expected}`, () => assert.is(spell(name), expected));
}

test("no two programs get one class or module, in whatever order they come", () => {
  const names = ["PAY-1", "PAY1", "pay_1", "MAIN", "PROGRAM", "ERROR", "9LIVES"];
  const spelled = (list) =>
    directoryOf(list.map((name) => ({ name }))).map(
      ({ className, module }) => `${className} ${module}`,
    );
  assert.equal(spelled(names), [
    "Program9lives src/9lives",
    "ErrorProgram src/error",
    "Main src/main-program",
    "Pay1 src/pay-1",
    "Pay1_2 src/pay1",
    "ProgramProgram src/program",
    "Pay1_3 src/pay-1_2",
  ]);
  assert.equal(spelled(names.toReversed()), spelled(names));
});

/** Each is converted and run: the TypeScript must hold every one of `code`, and still show `shows`. */
const programs = [
  {
    about: "a number goes where the rest of the name is unique",
    procedure: `PERFORM 100-READ. PERFORM 210-POST. PERFORM 220-POST.
STOP RUN.
100-READ. DISPLAY "R".\n210-POST. DISPLAY "1".\n220-POST. DISPLAY "2".`,
    code: ["/** 100-READ */\n  private read()", "private post210()", "private post220()"],
    shows: "R 1 2",
  },
  {
    about: "a paragraph does not replace a method of every program",
    procedure: `PERFORM CONSTRUCTOR. PERFORM 1-RUN. PERFORM STOP-RUN.
PERFORM TO-STRING. STOP RUN.
CONSTRUCTOR. DISPLAY "C".\n1-RUN. DISPLAY "R".\nSTOP-RUN. DISPLAY "S".\nTO-STRING. DISPLAY "T".`,
    code: ["this.constructorStep()", "this.run1()", "this.stopRunStep()", "this.toStringStep()"],
    shows: "C R S T",
  },
  {
    about: "an item does not replace a member of every object",
    data: `01 R.\n05 CONSTRUCTOR PIC X VALUE "C".\n05 VALUE-OF PIC X VALUE "V".
05 FILLER PIC X VALUE "-".\n05 FILLER-1 PIC X VALUE "F".`,
    procedure: "DISPLAY CONSTRUCTOR VALUE-OF FILLER-1. DISPLAY R.",
    code: ["r.constructorItem, r.valueOfItem, r.filler1Item"],
    shows: "CVF CV-F",
  },
  {
    about: "a record hides neither a keyword nor an import",
    data: `01 SWITCH. 05 A PIC X VALUE "A".\n01 DECIMAL. 05 B PIC 9V9.\n01 WS. 05 C PIC X VALUE "C".
01 VAR PIC X VALUE "V".`,
    procedure: "MOVE 1 TO B. DISPLAY A DECIMAL C VAR.",
    code: ["switchRecord.a, decimalRecord, ws.c, wsRecord.var"],
    shows: "A10CV",
  },
  {
    about: "names that differ only in their hyphens stay apart",
    data: `01 R.\n05 TAX-1 PIC X VALUE "A".\n05 TAX1 PIC X VALUE "B".`,
    procedure: "DISPLAY TAX-1 TAX1.",
    code: ["this.r.tax1, this.r.tax1_2"],
    shows: "AB",
  },
  {
    about: "a qualified name is a path",
    data: `01 OLD. 05 KEY-PART. 10 NO-1 PIC X VALUE "O".\n01 LATEST. 05 NO-1 PIC X.`,
    procedure: "MOVE NO-1 OF OLD TO NO-1 IN LATEST. DISPLAY LATEST.",
    code: ["latest.no1 = this.old.keyPart.no1"],
    shows: "O",
  },
  {
    about: "a paragraph and a record may have one name",
    data: `01 TOTALS. 05 A PIC X VALUE "A".`,
    procedure: "PERFORM 10-TOTALS. STOP RUN.\n10-TOTALS. DISPLAY TOTALS.",
    code: ["this.totals10()", "this.display(this.totals)"],
    shows: "A",
  },
  {
    about: "paragraphs of digits alone make valid labels and properties",
    data: "01 N PIC 9 VALUE 0.",
    procedure: `10. GO TO 20.\n20. ALTER 10 TO 30. ADD 1 TO N. GO TO 10.\n30. DISPLAY N.`,
    code: ['this.paragraph10GoesTo = "paragraph30"'],
    shows: "1",
  },
];

for (const { about, code, shows, ...parts } of programs) {
  test(about, async () => {
    const source = program(parts);
    const typescript = await typescriptOf(source);
    for (const part of code) assert.ok(typescript.includes(part), `${part}\n${typescript}`);
    assert.is((await outputOf(source)).trim().replaceAll("\n", " "), shows);
  });
}

test.run();
