import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { dec, decimal, defineMachine, fieldOf, group, initialize, integer } from "../index.js";
import { move, textOf } from "../index.js";
import { bind } from "../operations/bind.js";
import { reset } from "./initial-values.js";

const shape = () => ({
  digit: integer("9")
    .value(3)
    .when({ isLow: [0, 1] }),
  signed: integer("S999", { usage: "packed" }),
  long: integer("9(12)"),
  inner: group({ count: integer("9(4)", { usage: "binary" }), sum: decimal("S9(3)V99") }),
});

/** A machine of its own makes the classes anew, so that the first instance is the first. */
const instances = (count) => {
  const machine = defineMachine({});
  return Array.from({ length: count }, () => machine.instantiate(shape()));
};

const edges = [
  0,
  -0,
  7,
  8,
  9,
  10,
  511,
  512,
  8191,
  8192,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 + 1,
  1.5,
  -1,
];
const number = fc.oneof(fc.constantFrom(...edges), fc.integer({ min: -20000, max: 20000 }));
const step = (action) => number.map((n) => (view) => action(view, n));
const steps = fc.oneof(
  step((view, n) => (view.digit = n)),
  step((view, n) => (view.signed += n)),
  step((view, n) => (view.long = n)),
  step((view, n) => (view.inner.count = n)),
  step((view, n) => (view.inner.sum = view.inner.sum.plus(dec(n).shifted(-2)))),
  step((view, n) => view.$.signed.trySet(n)),
  step((view, n) => view.inner.$.count.set(n)),
  step((view) => move(view.$.signed, view.$.long)),
  step((view) => (view.isLow = true)),
  step((view) => view.$.long.digits),
  step((view) => view.$.digit.text),
  step((view, n) => n % 3 === 0 && textOf(view.inner)),
  step((view) => initialize(view.inner)),
  step((view) => reset(view)),
);

const valuesOf = ({ digit, isLow, signed, long, inner }) => {
  const integers = [digit, signed, long, inner.count];
  return [...integers, isLow, String(inner.sum), integers.some((n) => Object.is(n, -0))];
};

test("a record's first instance acts like a later one, and like one in its bytes", () => {
  const property = fc.property(fc.array(steps, { minLength: 5, maxLength: 25 }), (actions) => {
    const [first, later, stored] = instances(3);
    fieldOf(stored).area.pinAll();
    for (const action of actions) {
      const results = [first, later, stored].map((view) => [action(view), valuesOf(view)]);
      assert.equal(results[0], results[2]);
      assert.equal(results[1], results[2]);
    }
    assert.is(textOf(first), textOf(stored));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("instances share no number", () => {
  const [first, second] = instances(2);
  first.digit = 5;
  second.signed = -4;
  assert.equal([first.digit, first.signed, second.digit, second.signed], [5, 0, 3, -4]);
});

test("a number follows its record onto other storage", () => {
  const [first, second] = instances(2);
  first.digit = 5;
  bind(first, second);
  assert.is(first.digit, 3);
  first.digit = 0;
  assert.is(second.digit, 0);
});

test("a value that cannot be stored leaves the number as it was", () => {
  const [first] = instances(1);
  assert.throws(() => (first.digit = 1 / 0), /no value/);
  assert.is(first.digit, 3);
});

test.run();
