// The examples of docs/runtime.md.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { dec, decimal, edited, integer, record, text } from "./index.js";

const Sample = record({
  name: text(5),
  count: integer("999"),
  rate: decimal("S99V9"),
  shown: edited("$$,$$9.99"),
});

test("assigning fits the value to the field", () => {
  const sample = Object.assign(new Sample(), {
    name: "AB",
    count: -1234,
    rate: dec(-1.29),
    shown: 1234.5,
  });
  const { name, count, rate, shown } = sample;
  assert.equal([name, count, rate.toString(), shown], ["AB   ", 234, "-1.2", "$1,234.50"]);
});

test("a field's parts count from 1", () => {
  const sample = Object.assign(new Sample(), { name: "ABCDE" });
  sample.$.name.part(3, 2).text = "XY";
  assert.equal([sample.name, sample.$.name.textAt(3, 2)], ["ABXYE", "XY"]);
});

test.run();
