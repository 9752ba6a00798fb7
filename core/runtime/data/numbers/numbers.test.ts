import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { dec, Decimal, decimal, defineMachine, edited, isNumeric } from "../index.js";
import { standardMachine } from "../machine.js";
import { shown } from "../operations/shown.js";

const item = (declaration, machine = standardMachine) => machine.fields({ it: declaration }).$.it;
const hex = ({ cells, start, length }) =>
  Buffer.from(cells.slice(start, start + length)).toString("hex");

// picture, value, edited form
const edits = [
  ["ZZ9.99", 0, "  0.00"],
  ["ZZZ.ZZ", 0, "      "],
  ["ZZZ.ZZ", 0.05, "   .05"],
  ["***.**", 0, "***.**"],
  ["$**,***.**CR", 0, "*******.****"],
  ["$**,**9.99DB", -12.5, "$****12.50DB"],
  ["$$,$$9.99", 123.456, "  $123.45"],
  ["$$,$$9.99", 12345, "$2,345.00"],
  ["$$$$.$$", 0.01, "   $.01"],
  ["-$$9", -7, "- $7"],
  ["--,---", -100, "  -100"],
  ["++++", 5, "  +5"],
  ["+999", -0.9, "+000"],
  ["999-", -1000, "000 "],
  ["ZZ/ZZ/ZZ", 102, "    1/02"],
  ["99B99/00", 1234, "12 34/00"],
  ["*B*99", 5, "***05"],
  ["ZZZPP", 12345, "123"],
  ["ZZVZZ", 0.05, "  05"],
  ["-(17)9.99", "-12345678901234567.89", "-12345678901234567.89"],
];

test("editing", () => {
  for (const [picture, value, text] of edits) {
    const field = item(edited(picture));
    field.set(dec(value));
    assert.is(field.text, text, `${value} in ${picture}`);
  }
});

test("de-editing gives back what was edited", () => {
  const pictures = [
    "--,--9.99",
    "$$,$$9.99CR",
    "+ZZZ9.99",
    "*,***.**-",
    "++++B+.++",
    "9909/9V99DB",
  ];
  const property = fc.property(
    fc.constantFrom(...pictures),
    fc.integer({ min: -999999, max: 999999 }),
    (picture, units) => {
      const field = item(edited(picture));
      field.set(Decimal.of(units, 2));
      assert.is(field.value.toString(), Decimal.of(units, 2).toString());
    },
  );
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test("BLANK WHEN ZERO, and what editing stores for the point and the currency sign", () => {
  assert.is(item(edited("9V9", { blankWhenZero: true })).text, "  ");
  const machine = defineMachine({ editedCurrency: "F", editedDecimalComma: true });
  assert.is(item(edited("$$,$$9.99").value(1234.5), machine).text, "F1.234,50");
});

// picture, options, value, bytes, what DISPLAY shows
const stored = [
  ["S9(3)V99", {}, -1.5, "3030313570", "-001.50"],
  ["S999", { sign: "leading" }, -5, "703035", "-005"],
  ["S999", { sign: "trailing separate" }, -5, "3030352d", "005-"],
  ["S99", { sign: "leading separate" }, 5, "2b3035", "+05"],
  ["SVPP99", {}, -0.0012, "3172", "-.0012"],
  ["99PP", {}, 123456, "3334", "3400"],
  ["9(4)", { usage: "packed" }, -1234, "01234f", "1234"],
  ["S9(3)V99", { usage: "packed" }, -1234.567, "23456d", "-234.56"],
  ["S99", { usage: "binary" }, -2, "fe", "-02"],
  ["9(4)", { usage: "binary" }, 65535, "159f", "5535"],
  ["S9(18)", { usage: "binary" }, "-999999999999999999", "f21f494c589c0001", "-999999999999999999"],
];

test("numbers lie in storage as GnuCOBOL's do", () => {
  for (const [picture, options, value, bytes, text] of stored) {
    const field = item(decimal(picture, options).value(dec(value)));
    assert.is(shown(field), text, `held ${picture}`);
    assert.is(hex(field), bytes, picture);
    assert.is(shown(field), text, `pinned ${picture}`);
  }
});

test("every format keeps the low digits, whether held or in its bytes", () => {
  const usage = fc.constantFrom("display", "packed", "binary");
  const digits = fc.integer({ min: 1, max: 38 });
  const units = fc.nat(40).chain((n) => fc.bigInt(-(10n ** BigInt(n)), 10n ** BigInt(n)));
  const property = fc.property(usage, digits, units, fc.boolean(), (usage, most, units, signed) => {
    const count = usage === "binary" ? (most % 18) + 1 : most;
    const field = item(decimal(`${signed ? "S" : ""}9(${count})`, { usage }));
    const kept = (signed || units > 0n ? units : -units) % 10n ** BigInt(count);
    for (const _ of ["held", "pinned"]) {
      assert.is(field.trySet(dec(units)), kept === units || kept === -units);
      field.set(dec(units));
      assert.is(field.value.toString(), String(kept));
      assert.ok(field.cells && isNumeric(field));
      assert.is(field.value.toString(), String(kept));
    }
  });
  fc.assert(property, { seed: 4, numRuns: 1500 });
});

test("a size error leaves the item alone, and a value that is none is a fault", () => {
  const field = item(decimal("9V9").value(1.5));
  assert.not(field.trySet(10) || field.trySet(dec(1).div(0)));
  assert.is(field.value.toString(), "1.5");
  assert.ok(field.trySet(-9.99));
  assert.is(field.value.toString(), "9.9");
  for (const value of [NaN, Infinity, dec(1).div(0)])
    assert.throws(() => field.set(value), /no value/);
});

test("the NUMERIC test looks at the bytes", () => {
  const cases = [
    ["99", {}, "1 ", false],
    ["99", {}, "1p", false],
    ["S99", {}, "1p", true],
    ["S9", { sign: "trailing separate" }, "1 ", false],
    ["S9", { usage: "packed" }, "\x1d", true],
    ["9", { usage: "packed" }, "\x1d", false],
    ["S9", { usage: "packed" }, "\xac", false],
  ];
  for (const [picture, options, bytes, valid] of cases) {
    const field = item(decimal(picture, options));
    field.overwrite(bytes);
    assert.is(isNumeric(field), valid, `${picture} ${bytes}`);
  }
});

test.run();
