import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { dec, Decimal } from "./decimal.js";

const settings = { seed: 20, numRuns: 4000 };

// Units that crowd the places where the representation changes.
const edges = [0n, 10n ** 7n, 2n ** 26n, 2n ** 52n, 2n ** 53n, 10n ** 15n, 10n ** 18n, 2n ** 104n];
const units = fc.oneof(
  fc
    .tuple(fc.constantFrom(...edges), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
    .map(([edge, step, sign]) => (edge + step) * sign),
  fc
    .integer({ min: 1, max: 120 })
    .chain((bits) => fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits))),
  fc.bigInt(-2000n, 2000n),
);
const numbers = fc.tuple(units, fc.integer({ min: -3, max: 18 })).map(([count, scale]) => ({
  decimal: Decimal.of(count, scale),
  n: scale < 0 ? count * 10n ** BigInt(-scale) : count,
  d: scale < 0 ? 1n : 10n ** BigInt(scale),
}));
const places = fc.integer({ min: -4, max: 18 });

/** The rational n / d at some places, as BigInt works it out. */
function expected(n, d, scale, rounded) {
  const up = n * 10n ** BigInt(Math.max(scale, 0));
  const down = d * 10n ** BigInt(Math.max(-scale, 0));
  const [top, bottom] = [up < 0n ? -up : up, down < 0n ? -down : down];
  const magnitude = rounded ? (2n * top + bottom) / (2n * bottom) : top / bottom;
  const negative = magnitude !== 0n && up < 0n !== down < 0n;
  const digits = String(magnitude * 10n ** BigInt(Math.max(-scale, 0))).padStart(scale + 1, "0");
  const body = scale > 0 ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits;
  return (negative ? "-" : "") + body;
}

function agrees(result, n, d, scale) {
  assert.is(result.truncate(scale).withScale(scale).toString(), expected(n, d, scale, false));
  assert.is(result.round(scale).withScale(scale).toString(), expected(n, d, scale, true));
}

const operations = {
  plus: (a, b) => [a.n * b.d + b.n * a.d, a.d * b.d],
  minus: (a, b) => [a.n * b.d - b.n * a.d, a.d * b.d],
  times: (a, b) => [a.n * b.n, a.d * b.d],
  div: (a, b) => [a.n * b.d, a.d * b.n],
  mod: (a, b) => [(a.n * b.d) % (b.n * a.d), a.d * b.d],
};

for (const [name, exact] of Object.entries(operations)) {
  test(`${name} agrees with BigInt rationals`, () => {
    const property = fc.property(numbers, numbers, places, (a, b, scale) => {
      fc.pre(b.n !== 0n);
      agrees(a.decimal[name](b.decimal), ...exact(a, b), scale);
    });
    fc.assert(property, settings);
  });
}

test("comparison agrees with BigInt rationals", () => {
  const property = fc.property(numbers, numbers, (a, b) => {
    const difference = a.n * b.d - b.n * a.d;
    assert.is(a.decimal.compare(b.decimal), difference < 0n ? -1 : difference > 0n ? 1 : 0);
    assert.ok(a.decimal.eq(a.decimal.withScale(a.decimal.scale + 7)));
  });
  fc.assert(property, settings);
});

test("a pending quotient goes on as one cut off at many places would", () => {
  const small = fc.tuple(fc.bigInt(-400n, 400n), fc.nat(3)).map(([count, scale]) => ({
    decimal: Decimal.of(count, scale),
    n: count,
    d: 10n ** BigInt(scale),
  }));
  const next = fc.array(fc.tuple(fc.constantFrom("plus", "minus", "times"), small), {
    maxLength: 3,
  });
  const property = fc.property(small, small, next, fc.nat(6), (a, b, steps, scale) => {
    fc.pre(b.n !== 0n);
    let result = a.decimal.div(b.decimal);
    let cut = { n: (a.n * b.d * 10n ** 40n) / (a.d * b.n), d: 10n ** 40n };
    for (const [name, operand] of steps) {
      result = result[name](operand.decimal);
      const [n, d] = operations[name](cut, operand);
      cut = { n, d };
    }
    agrees(result, cut.n, cut.d, scale);
  });
  fc.assert(property, settings);
});

const spellings = [
  [dec(0.1).plus(0.2), "0.3"],
  [dec(0.29).times(100), "29.00"],
  [dec(1e21), "1000000000000000000000"],
  [dec(1.5e-9), "0.0000000015"],
  [dec(0.1 + 0.2), "0.30000000000000004"],
  [dec("-.5"), "-0.5"],
  [dec("-0"), "0"],
  [dec("123456789012345678.5").round(0), "123456789012345679"],
  [dec(-0.4).round(0), "0"],
  [dec(10).div(3).times(3).truncate(2), "9.99"],
  [dec(7).div(2).times(2), "7.0"],
  [dec(1250).round(-2), "1300"],
  [dec(1.05).pow(3), "1.157625"],
  [dec(-2).pow(-3), "-0.125"],
  [dec(4).pow(0.5), "2"],
  [dec(1000).pow(dec(1).div(3)), "10"],
  [dec(2).pow(0.5).round(30), "1.414213562373095048801688724210"],
  [dec(6).div(1200).plus(1).pow(360).round(20), "6.02257521226321618405"],
];

test("results are spelled exactly", () => {
  for (const [value, text] of spellings) assert.is(value.toString(), text);
});

test("a result without a value spreads, and cannot be compared", () => {
  const none = [dec(1).div(0), dec(0).pow(0), dec(0).pow(-1), dec(-4).pow(0.5), dec(NaN)];
  for (const value of [...none, dec(9).pow(1e9)]) {
    assert.not(value.plus(1).times(0).round(2).isDefined());
    assert.throws(() => value.gt(1), /has no value/);
  }
});

test("toInteger keeps the low 15 digits", () => {
  assert.is(dec("-123456789012345678.9").toInteger(), -456789012345678);
  assert.is(dec(-7).div(2).toInteger(), -3);
});

test("text that is no number is refused", () => {
  for (const text of ["", ".", "1,5", "abc"])
    assert.throws(() => dec(text), /not a decimal number/);
});

test.run();
