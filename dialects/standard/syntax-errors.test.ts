// Each fault, and its message word for word: line:column text (hint).
import { test } from "uvu";
import * as assert from "uvu/assert";
import { program } from "../../corpus/testing.js";
import { parse } from "../../index.js";
import { dialectNames } from "../index.js";

async function messagesFor(content, dialect = "ansi") {
  const { diagnostics } = await parse({ name: "main.cob", content }, { dialect });
  return diagnostics.map(
    ({ at, message, hint }) => `${at.line}:${at.column} ${message}${hint ? ` (${hint})` : ""}`,
  );
}

const data = "01 A PIC 9.\n01 T.\n    05 E PIC X OCCURS 3.";
const sound = program({ procedure: "STOP RUN." });

const statements = [
  ["MOVE 1 A.", "10:19 expected TO in this MOVE statement, but found A"],
  ["MOVE TO A.", "10:17 expected a name or a literal in this MOVE statement, but found TO"],
  ["MOVE 1 TO.", "10:21 expected a name in this MOVE statement, but found the period"],
  ["MOVEE 1 TO A.", "10:12 MOVEE does not start a statement (did you mean MOVE?)"],
  ["DISPLAY A\n    MOEV 1 TO A.", "11:12 MOEV does not start a statement (did you mean MOVE?)"],
  ["FROB A.", "10:12 FROB does not start a statement"],
  ["ADD 1 TO A GIVING.", "10:29 expected a name in this ADD statement, but found the period"],
  ["COMPUTE A = (1 + 2.", '10:30 expected ")" in this COMPUTE statement, but found the period'],
  [
    "COMPUTE A = 1 +.",
    "10:27 expected a name or a literal in this COMPUTE statement, but found the period",
  ],
  ["COMPUTE A 1.", "10:22 1 is out of place in this COMPUTE statement"],
  ["IF A = 1.", "10:20 expected a statement in this IF statement, but found the period"],
  [
    "IF = 1 DISPLAY A.",
    "10:15 this condition has nothing to compare with (the first relation of a condition needs a subject, an operator and an object)",
  ],
  [
    "IF A = DISPLAY A.",
    "10:19 expected a name or a literal in this IF statement, but found DISPLAY",
  ],
  [
    "IF A = 1 DISPLAY A.\n    ELSE DISPLAY A.",
    "11:12 this ELSE belongs to no open statement (the period before it ends every statement that is open)",
  ],
  ["DISPLAY A END-IF.", "10:22 this END-IF belongs to no open statement"],
  [
    "PERFORM UNTIL A = 1\n    DISPLAY A.",
    "11:21 this period stands inside an inline PERFORM (end the loop with END-PERFORM first)",
  ],
  [
    "PERFORM P VARYING A FROM 1 UNTIL A > 2.",
    "10:39 expected BY in this PERFORM statement, but found UNTIL",
  ],
  [
    "PERFORM P UNTILL A > 2.",
    "10:22 UNTILL is out of place in this PERFORM statement (did you mean UNTIL?)",
  ],
  ["DISPLAY A\nQ.\n    STOP RUN.", "10:20 a period is missing after A"],
  [
    "MOVE 1 TO COUNT.",
    "10:22 expected a name in this MOVE statement, but found COUNT (COUNT is a reserved word in ansi, so it cannot be a name)",
  ],
  ["DISPLAY E (1.", '10:24 expected ")" in this DISPLAY statement, but found the period'],
  [
    "EVALUATE A ALSO A WHEN 1 DISPLAY A.",
    "10:35 this WHEN needs an object for each subject of its EVALUATE, but has 1 for 2",
  ],
  [
    "EVALUATE TRUE WHEN 1 THRU 2 DISPLAY A.",
    "10:31 this object cannot match its subject, which is a condition",
  ],
  [
    "ENTER FORTRAN.",
    "10:12 ENTER FORTRAN leads into code that is not COBOL (replace it by a CALL, and supply the routine as a program)",
  ],
  [
    "DISPLAY A UPON SYSOUTT.",
    "10:27 SYSOUTT is neither a mnemonic nor a device of this dialect (did you mean SYSOUT?)",
  ],
  ["ACCEPT A FROM SYSERR.", "10:26 SYSERR is not a device that ACCEPT can use"],
  ["DISPLAY X'4'.", "10:20 a hexadecimal literal must hold pairs of the digits 0-9 and A-F"],
  [
    "EXAMINE T TALLYING ALL 'A'.",
    "10:12 EXAMINE belongs to b6700, multics and microfocus COBOL, not to ansi (if that is what this program is written in, use --dialect b6700, multics or microfocus)",
  ],
  [
    "COMPUTE A = 5 MOD 2.",
    "10:26 MOD belongs to b6700 COBOL, not to ansi (if that is what this program is written in, use --dialect b6700)",
  ],
  ["MOVE 1 TO", "10:19 the file ends in the middle of a construct"],
  [
    "GO TO P Q.",
    "10:21 expected a procedure name or DEPENDING in this GO statement, but found the period",
  ],
  ["OPEN F.", "10:17 expected INPUT, OUTPUT, I-O or EXTEND in this OPEN statement, but found F"],
  ["SET A.", "10:17 the period is out of place in this SET statement"],
  [
    "INSPECT T.",
    "10:21 expected TALLYING, REPLACING or CONVERTING in this INSPECT statement, but found the period",
  ],
  ["WRITE.", "10:17 expected a name in this WRITE statement, but found the period"],
  ["DIVIDE 2 BY A.", "10:25 expected GIVING in this DIVIDE statement, but found the period"],
  ["CALL.", "10:16 expected a name or a literal in this CALL statement, but found the period"],
  [
    "SEARCH E.",
    "10:20 expected VARYING, AT, END or WHEN in this SEARCH statement, but found the period",
  ],
  ["DISPLAY A ).", '10:22 ")" is out of place in this DISPLAY statement'],
];

const entries = [
  ["01 A PIC 9\n01 B PIC 9.", "5:17 a period is missing after 9"],
  ["01 A PIC 9 PIC X.", "5:8 PICTURE is given twice"],
  ["01 A PIC 9 VALEU 1.", "5:19 VALEU is out of place after 9 (did you mean VALUE?)"],
  [
    "01 DATE PIC 9.",
    "5:11 DATE is out of place after 01 (DATE is a reserved word in ansi, so it cannot be a name)",
  ],
  ["55 A PIC 9.", "5:8 55 is not a level number (levels are 01 to 49, 66, 77 and 88)"],
  [
    "05 A PIC 9.",
    "5:8 this level 5 entry belongs to no record (a record starts with a level 01 entry)",
  ],
  [
    "88 A VALUE 1.",
    "5:8 this level 88 entry belongs to no record (a record starts with a level 01 entry)",
  ],
  ["01 A PIC.", "5:16 expected a picture after PIC, but found the period"],
  ["01 A PIC 9 OCCURS.", "5:25 expected an integer after OCCURS, but found the period"],
  [
    "01 A PIC 9 COMP-7.",
    "5:19 COMP-7 belongs to multics COBOL, not to ansi (if that is what this program is written in, use --dialect multics)",
  ],
  ["A PIC 9.", "5:8 expected a level number or a period here, but found A"],
  ["01 A PIC 9.\n88 B.", "6:8 a level 88 entry needs a name and a VALUE clause, and nothing else"],
  [
    "01 A PIC 9.\n66 B PIC 9.",
    "6:8 a level 66 entry needs a name and a RENAMES clause, and nothing else",
  ],
  ["01 A PIC 9 VALUE.", "5:24 the period is out of place after VALUE"],
  [
    "01 A SZ 3.",
    "5:13 SZ belongs to b6700 COBOL, not to ansi (if that is what this program is written in, use --dialect b6700)",
  ],
  ["01 A PIC 9.\nLINKAG SECTION.", "6:8 LINKAG is out of place here (did you mean LINKAGE?)"],
];

const environments = [
  ["INPUT-OUTPUT SECTION.\nFILE-CONTROL.\n    SELECT F.", "6:12 SELECT F has no ASSIGN clause"],
  [
    "INPUT-OUTPUT SECTION.\nFILE-CONTROL.\n    SELECT F ASSIGN 'F'\n    SELECT G ASSIGN 'G'.",
    "6:28 a period is missing after 'F'",
  ],
  [
    "INPUT-OUTPUT SECTION.\nFILE-CONTROL.\n    SELECT F ASSIGN 'F' ORGANIZATION HASHED.",
    "6:45 HASHED is out of place after ORGANIZATION",
  ],
  [
    "SPECIAL-NAMES. CURRENCY 'A'.",
    '4:32 "A" cannot be the currency sign (it must be one character that has no other meaning in a PICTURE)',
  ],
  ["SPECIAL-NAMES. SYSIN ON IS UP-X.", "4:23 SYSIN is not a switch, so it has no status"],
  [
    "SPECIAL-NAMES. SYMBOLIC A B ARE 1.",
    "4:32 each symbolic character needs one position, but the counts are 2 and 1",
  ],
];

const sources = [
  ["", "1:1 this file is empty, or holds only comments"],
  [
    "       MOVE 1 TO A.\n",
    "1:8 no program starts here (a program starts with IDENTIFICATION DIVISION; check --format if the columns are unusual)",
  ],
  [
    `${sound}       END PROGRAM OTHER.\n`,
    "5:8 END PROGRAM names OTHER, but the program that ends here is MAIN",
  ],
  [
    `${sound}${program({ name: "B", procedure: "EXIT." })}       END PROGRAM B.\n`,
    "5:8 this program starts inside MAIN, which never ends (write END PROGRAM MAIN before it, or after it if it is a contained program)",
  ],
  [
    sound.replace("PROGRAM-ID. MAIN.", ""),
    "3:8 expected PROGRAM-ID after the period, but found PROCEDURE",
  ],
  [
    sound.replace("PROCEDURE DIVISION.", "PROCEDURE DIVISION"),
    "3:18 a period is missing after DIVISION",
  ],
  [
    sound.replace("PROCEDURE", "PROCEDUER"),
    "3:8 PROCEDUER is out of place here (did you mean PROCEDURE?)",
  ],
];

const twoParagraphs = program({ data, procedure: "P.\n    DISPLAY A.\nQ.\n    STOP RUN." });
sources.push(
  [
    twoParagraphs.replace("PROCEDURE DIVISION.", ""),
    "9:8 expected PROCEDURE DIVISION here, but found P",
  ],
  [
    twoParagraphs.replace("PROCEDURE DIVISION.", "M SECTION."),
    "8:8 expected PROCEDURE DIVISION here, but found M",
  ],
  [
    twoParagraphs.replace("PROCEDURE DIVISION", "PROCEDURE DIVISON"),
    "8:18 expected PROCEDURE DIVISION here, but found DIVISON",
  ],
  [twoParagraphs.replace("OCCURS 3.", "OCCURS 3"), "7:30 a period is missing after 3"],
  [
    sound.replace("PROGRAM-ID.", "PROGRAM-ID:"),
    '2:18 expected a period after PROGRAM-ID, but found ":"',
  ],
);

const faults = [
  ...statements.map(([text, message]) => [
    program({ data, procedure: `P.\n    ${text}` }),
    message,
  ]),
  ...entries.map(([text, message]) => [program({ data: text, procedure: "STOP RUN." }), message]),
  ...environments.map(([text, message]) => [
    program({ environment: text, procedure: "STOP RUN." }),
    message,
  ]),
  ...sources,
];

for (const [source, message] of faults) {
  test(message, async () => assert.equal(await messagesFor(source), [message]));
}

test("a fault in each division is reported, and hides none after it", async () => {
  const source = program({
    environment: "INPUT-OUTPUT SECTION.\nFILE-CONTROL.\n    SELECT F.",
    data: "01 A PIC 9 VALEU 1.\n01 B PIC.\n01 C PIC 9.",
    procedure: "P.\n    MOVE 1 C.\n    DISPLAY C.\nQ.\n    ADD TO C.\n    STOP RUN.",
  });
  assert.equal(await messagesFor(source), [
    "6:12 SELECT F has no ASSIGN clause",
    "9:19 VALEU is out of place after 9 (did you mean VALUE?)",
    "10:16 expected a picture after PIC, but found the period",
    "14:19 expected TO in this MOVE statement, but found C",
    "17:16 expected a name or a literal in this ADD statement, but found TO",
  ]);
});

test("after 50 syntax errors, one message stands for the rest", async () => {
  const messages = await messagesFor(
    program({ data, procedure: `P.${"\n    MOVE 1 A.".repeat(80)}` }),
  );
  assert.equal(messages.slice(49), [
    "59:19 expected TO in this MOVE statement, but found A",
    "60:12 after 50 syntax errors, those from here on are not listed (so many often mean that --dialect or --format is wrong)",
  ]);
});

test("whatever word is left out, no message lists all that the grammar expected", async () => {
  const words = `IF A = 1 AND NOT > 2 PERFORM P THRU P VARYING A FROM 1 BY 1 UNTIL A > 2
    ELSE ADD 1 A GIVING A ROUNDED ON SIZE ERROR MOVE E ( A + 1 ) TO T.`.split(/\s+/);
  for (const dialect of dialectNames) {
    let errors = 0;
    for (const place of words.keys()) {
      const procedure = `P.\n    ${words.toSpliced(place, 1).join("\n    ")}`;
      for (const message of await messagesFor(program({ data, procedure }), dialect)) {
        errors += 1;
        const choices =
          /expected (.*?) (?:in this|after|here)/.exec(message)?.[1].split(/, | or /) ?? [];
        assert.ok(
          choices.length <= 4 && !/[<>]\w|undefined|cobol2ts failed/.test(message),
          `${dialect}: ${message}`,
        );
      }
    }
    assert.ok(errors >= 15, `${dialect} found only ${errors} faults`);
  }
});

test("a word that the dialect lacks is not offered as a choice", async () => {
  const procedure = "DECLARATIVES.\nD SECTION. USE FOR NOTHING.\nEND DECLARATIVES.";
  const [message] = await messagesFor(program({ procedure }), "b6700");
  assert.match(message, "expected KEY after FOR");
});

test.run();
