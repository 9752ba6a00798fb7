import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  decimal,
  defineMachine,
  group,
  initialize,
  integer,
  move,
  text,
  textOf,
} from "../index.js";
import { standardMachine } from "../machine.js";

const row = group({ code: text(2), filler1: text(1), amount: decimal("9V9") }).occurs(2);

test("pinned storage is cleared alike each time, around its FILLERs", () => {
  const record = standardMachine.instantiate({ count: integer("99"), row });
  for (const mark of "abc") {
    move(mark.repeat(12), record);
    initialize(record);
    assert.is(textOf(record), `00  ${mark}00  ${mark}00`);
  }
});

test("one element is cleared, and its neighbour left", () => {
  const record = standardMachine.instantiate({ row });
  for (const [subscript, left] of [
    [1, "  x00xxxxx"],
    [2, "xxxxx  x00"],
    [1, "  x00xxxxx"],
  ]) {
    move("x".repeat(10), record);
    initialize(record.row(subscript));
    assert.is(textOf(record), left);
  }
});

test("held values are cleared", () => {
  const record = standardMachine.instantiate({ row });
  for (const subscript of [1, 2]) {
    Object.assign(record.row(subscript), { code: "AB", amount: 1.5 });
    initialize(record);
    assert.is(`${record.row(subscript).code}|${record.row(subscript).amount}`, "  |0.0");
  }
});

test("a table in the middle of a group is cleared up to its count", () => {
  let count = 3;
  const marks = text(1).occurs(3, { dependingOn: () => count });
  const record = defineMachine({ slidingItems: false }).instantiate({ marks, last: text(1) });
  for (const left of ["    ", "  x ", " xx "]) {
    move("xxxx", record);
    initialize(record);
    assert.is(textOf(record), left);
    count--;
  }
});

test.run();
