import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../../../corpus/rows.js";
import { outputOf, program } from "../../../corpus/testing.js";
import { numericFunctions } from "./numeric.js";
import { textFunctions } from "./text.js";

// Each call, and its value: a number rounded to twelve places, or text.
const numbers = {
  "ABS (-2.5)": "2.5",
  "ACOS (-1)": "3.14159265359",
  "ANNUITY (0.1, 2)": "0.57619047619",
  "ANNUITY (0, 4)": "0.25",
  "ASIN (0.5)": "0.523598775598",
  "ATAN (1)": "0.785398163397",
  "BYTE-LENGTH (GRID)": "6",
  "COMBINED-DATETIME (3, 45)": "3.00045",
  "COS (1)": "0.540302305868",
  "DATE-OF-INTEGER (145791)": "20000229",
  "DATE-TO-YYYYMMDD (851003, 20, 2000)": "19851003",
  "DAY-OF-INTEGER (366)": "1602001",
  "DAY-TO-YYYYDDD (10004, 20, 2000)": "2010004",
  E: "2.718281828459",
  "EXP (2)": "7.389056098931",
  "EXP10 (3)": "1000",
  "FACTORIAL (19)": "121645100408832000",
  "FRACTION-PART (-1.25)": "-0.25",
  "HIGHEST-ALGEBRAIC (PRICE)": "99.9",
  "INTEGER (-1.5)": "-2",
  "INTEGER-OF-DATE (16010101)": "1",
  "INTEGER-OF-DAY (2000060)": "145791",
  "INTEGER-PART (-1.5)": "-1",
  'LENGTH ("ABC")': "3",
  "LENGTH (LIST)": "2",
  "LENGTH-AN (PRICE)": "3",
  "LOG (2)": "0.69314718056",
  "LOG10 (1000)": "3",
  "LOWEST-ALGEBRAIC (PRICE)": "-99.9",
  "MAX (3, -14, 8.5)": "8.5",
  "MAX (MEMBER (ALL))": "5",
  "MEAN (1, 2, 4)": "2.333333333333",
  "MEDIAN (4, 1, 9, 2)": "3",
  "MIDRANGE (1, 2, 10)": "5.5",
  "MIN (CELL (2, ALL))": "4",
  "MOD (-11, 5)": "4",
  "MOD (11, -5)": "-4",
  'NUMVAL (" 12.5- ")': "-12.5",
  'NUMVAL-C ("$ 1,234.50CR")': "-1234.5",
  'NUMVAL-F ("1.5E+3")': "1500",
  'ORD ("A")': "66",
  "ORD-MAX (1, 7, 7)": "2",
  'ORD-MIN ("B", "A", "C")': "2",
  PI: "3.14159265359",
  "PRESENT-VALUE (0.1, 110, 121)": "200",
  "RANGE (CELL (ALL, 1))": "3",
  "REM (-11, 5)": "-1",
  "SECONDS-PAST-MIDNIGHT": "3723",
  "SIGN (-0.1)": "-1",
  "SIN (1)": "0.841470984808",
  "SQRT (2)": "1.414213562373",
  "STANDARD-DEVIATION (1, 5)": "2",
  "SUM (CELL (ALL, ALL), 0.5)": "21.5",
  "TAN (1)": "1.557407724655",
  "TEST-DATE-YYYYMMDD (19000229)": "3",
  "TEST-DAY-YYYYDDD (2000366)": "0",
  'TEST-NUMVAL ("1 2")': "3",
  'TEST-NUMVAL-C ("$1,000")': "0",
  'TEST-NUMVAL-F ("1EX")': "3",
  "VARIANCE (1, 5)": "4",
  "YEAR-TO-YYYY (21, 20, 2000)": "1921",
};

const texts = {
  "CHAR (66)": "A",
  'CONCAT ("A ", "B")': "A B",
  'CONCATENATE ("A", "B", "C")': "ABC",
  "CURRENT-DATE (1:16)": "1985093001020300",
  'DISPLAY-OF (FUNCTION NATIONAL-OF ("Ab"))': "Ab",
  'FORMATTED-CURRENT-DATE ("YYYYMMDDThhmmss")': "19850930T010203",
  'FORMATTED-DATE ("YYYY-DDD", 145791)': "2000-060",
  'FORMATTED-DATETIME ("YYYYMMDDThhmmss", 1, 61)': "16010101T000101",
  'FORMATTED-TIME ("hh:mm:ss", 3723)': "01:02:03",
  'LOWER-CASE ("Ab1")': "ab1",
  'MAX ("AB", "B", "A")': "B",
  'MIN ("AB", "B", "AA")': "AA",
  'REVERSE ("AB ")': " BA",
  'TRIM (" A B ")': "A B",
  'TRIM (" A " TRAILING)': " A",
  'UPPER-CASE ("aBc") (2:)': "BC",
  "WHEN-COMPILED (1:8)": "19850930",
};

const data = `01 SHOWN PIC -(18)9.9(12). 01 PRICE PIC S99V9.
  01 GRID VALUE "123456". 02 OCCURS 2. 03 CELL PIC 9 OCCURS 3.
  01 USED PIC 9 VALUE 3.
  01 LIST. 02 MEMBER PIC 9 OCCURS 1 TO 3 DEPENDING USED.`;

async function valuesOf(calls, statement) {
  const steps = Object.keys(calls).map(statement).join("\n");
  const source = program({ data, procedure: `MOVE "359" TO LIST. MOVE 2 TO USED.\n${steps}` });
  const clock = () => new Date(1985, 8, 30, 1, 2, 3);
  const lines = (await outputOf(source, { clock })).split("\n");
  return Object.keys(calls).map((call, at) => [call, lines[at]]);
}

test("the numeric functions give their values", async () => {
  const found = await valuesOf(
    numbers,
    (call) => `COMPUTE SHOWN ROUNDED =\nFUNCTION ${call}. DISPLAY SHOWN.`,
  );
  const tidy = found.map(([call, value]) => [call, value.trim().replace(/\.?0*$/, "")]);
  assert.equal(Object.fromEntries(tidy), numbers);
});

test("the text functions give their values", async () => {
  const found = await valuesOf(texts, (call) => `DISPLAY\nFUNCTION ${call}.`);
  assert.equal(Object.fromEntries(found), texts);
});

test("no function is left out", () => {
  const called = Object.keys({ ...numbers, ...texts })
    .join(" ")
    .split(/[ (]/);
  const others = Object.keys({ ...numericFunctions, ...textFunctions }).filter(
    (name) => !called.includes(name),
  );
  // The first are tested with the dialects that have them, and RANDOM below.
  assert.equal(others, [
    "ARGCOUNT",
    "BIT-AND",
    "BIT-OR",
    "BIT-XOR",
    "HIGHEST-BIT",
    "ONE-BITS",
    "RANDOM",
  ]);
});

testRows("ansi", [
  {
    about: "RANDOM repeats its series for the same seed",
    data: "01 A PIC V9(9).\n01 B PIC V9(9).\n01 C PIC V9(9).",
    procedure: `COMPUTE A = FUNCTION RANDOM (7). COMPUTE B = FUNCTION RANDOM. COMPUTE C = FUNCTION RANDOM (7).
      IF A = C AND A NOT = B DISPLAY "REPEATS".`,
    shows: "REPEATS",
  },
  {
    about: "NUMVAL follows the program's decimal point",
    environment: "CONFIGURATION SECTION.\nSPECIAL-NAMES. DECIMAL-POINT IS COMMA.",
    data: "01 N PIC 999.",
    procedure: 'COMPUTE N = 100 * FUNCTION NUMVAL ("1,25"). DISPLAY N.',
    shows: "125",
  },
  {
    about: "an argument outside a function's domain is an error with its line",
    data: "01 N PIC 9 VALUE 7.",
    procedure: "COMPUTE N = FUNCTION SQRT (-1).",
    fails: "main.cob:7: error: FUNCTION SQRT was given -1, but needs zero or more",
  },
  {
    about: "numbers and text do not mix in MAX",
    data: "01 N PIC 9.",
    procedure: 'COMPUTE N = FUNCTION MAX (1, "A").',
    fails: "the arguments of FUNCTION MAX must be all numbers or all text",
  },
]);

test.run();
