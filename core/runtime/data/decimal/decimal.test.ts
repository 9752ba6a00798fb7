import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { dec, Decimal } from "./decimal.js";

// `npm run fuzz:decimal` asks for more runs.
const settings = { seed: 20, numRuns: Number(process.argv[2] ?? 4000) };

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
const numberOf = (count, scale) => ({
  decimal: Decimal.of(count, scale),
  n: scale < 0 ? count * 10n ** BigInt(-scale) : count,
  d: scale < 0 ? 1n : 10n ** BigInt(scale),
});
const numbers = fc.tuple(units, fc.integer({ min: -3, max: 18 })).map((pair) => numberOf(...pair));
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

// Operands that a double holds, chosen so that it is the result that comes close to 2^53.
const nearLimit = fc.bigInt(-4n, 4n).map((step) => 2n ** 53n + step);
const factor = fc.integer({ min: 1, max: 52 }).chain((bits) => fc.bigInt(1n, 2n ** BigInt(bits)));
const sign = fc.constantFrom(1n, -1n);

test("a result at the edge of a double is exact", () => {
  const property = fc.property(nearLimit, factor, sign, fc.nat(6), (limit, part, side, scale) => {
    const power = 10n ** BigInt(scale);
    const cases = [
      ["plus", numberOf(part / power, 0), numberOf(limit - (part / power) * power, scale), scale],
      ["minus", numberOf(side * part, scale), numberOf(side * (part - limit), scale), scale],
      ["times", numberOf(side * part, scale), numberOf(limit / part, 0), scale],
      ["times", numberOf(side * part, scale), numberOf(limit / part + 1n, 1), scale],
      // Here it is the dividend, once it is scaled up for the places of the quotient.
      ["div", numberOf((side * limit) / power, 0), numberOf(part, 0), scale],
      ["div", numberOf(side * (limit / part) * part - part / 2n, 0), numberOf(part, 0), 0],
    ];
    for (const [name, a, b, places] of cases) {
      agrees(a.decimal[name](b.decimal), ...operations[name](a, b), places);
    }
  });
  fc.assert(property, settings);
});

test("a chain of operations stays exact as it grows past a double and shrinks again", () => {
  const integers = fc
    .maxSafeInteger()
    .map((value) => ({ decimal: value, n: BigInt(value), d: 1n }));
  const step = fc.tuple(fc.constantFrom("plus", "minus", "times"), fc.oneof(numbers, integers));
  const steps = fc.array(step, { minLength: 2, maxLength: 4 });
  const property = fc.property(numbers, steps, places, (start, chain, scale) => {
    let result = start;
    for (const [name, operand] of chain) {
      const [n, d] = operations[name](result, operand);
      result = { decimal: result.decimal[name](operand.decimal), n, d };
    }
    agrees(result.decimal, result.n, result.d, scale);
    agrees(result.decimal.minus(result.decimal.minus(start.decimal)), start.n, start.d, scale);
  });
  fc.assert(property, settings);
});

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

test("a sum of two pending quotients is the sum of the two cut off", () => {
  const part = fc.tuple(fc.bigInt(-40n, 40n), fc.bigInt(1n, 24n));
  const property = fc.property(part, part, fc.bigInt(1n, 42n), fc.nat(6), (a, b, by, scale) => {
    const [x, y] = [a, b].map(([top, bottom]) => dec(top).div(dec(bottom)));
    const [cutX, cutY] = [a, b].map(([top, bottom]) => (top * 10n ** 40n) / bottom);
    agrees(x.plus(y), cutX + cutY, 10n ** 40n, scale);
    agrees(x.minus(y).times(dec(by)), (cutX - cutY) * by, 10n ** 40n, scale);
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
