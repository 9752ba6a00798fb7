import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  dec,
  decimal,
  defineMachine,
  fieldOf,
  group,
  initialize,
  integer,
  move,
  text,
  textOf,
} from "../index.js";
import { standardMachine } from "../machine.js";
import { reset } from "../records/initial-values.js";

const shape = () => ({
  head: integer("S99").value(-7),
  branch: group({
    name: text(3).value("NEW").when({ fresh: "NEW" }),
    total: decimal("S9(3)V99", { usage: "packed" }),
    month: group({ mark: text(1), sum: decimal("9(17)V9") }).occurs(2),
    day: integer("99", { usage: "binary" }).value(5).occurs(3),
  }).occurs(4),
  tail: text(2),
});

const [branch, month, day] = [4, 2, 3].map((max) => fc.integer({ min: 1, max }));
const number = fc.integer({ min: -20000, max: 20000 });
const word = fc.stringMatching(/^[A-Z0-9]{0,4}$/);
const step = (values, action) =>
  fc.tuple(...values).map((given) => (view) => action(view, ...given));

const steps = fc.oneof(
  step([number], (view, n) => (view.head = n)),
  step([branch, word], (view, b, w) => (view.branch(b).name = w)),
  step([branch, number], (view, b, n) => (view.branch(b).total = dec(n).shifted(-2))),
  step([branch, number], (view, b, n) => view.branch(b).$.total.trySet(n)),
  step([branch, month, word], (view, b, m, w) => (view.branch(b).month(m).mark = w)),
  step(
    [branch, month, number],
    (view, b, m, n) => (view.branch(b).month(m).sum = dec(n).times(1e13)),
  ),
  step([branch, day, number], (view, b, d, n) => view.branch(b).day.add(d, n)),
  step([branch, day], (view, b, d) => view.branch(b).day.get(d)),
  step([branch], (view, b) => `${view.branch(b).total} ${view.branch(b).fresh}`),
  step([branch, month], (view, b, m) => String(view.branch(b).month(m).sum)),
  step([branch], (view, b) => view.branch(b).$.name.textAt(2, 2)),
  step([branch], (view, b) => move(view.branch(b).$.name, view.$.tail)),
  step([branch, branch, month], (view, a, b, m) =>
    move(view.branch(a).month(m), view.branch(b).month(1)),
  ),
  step([branch], (view, b) => initialize(view.branch(b))),
  step([branch], (view, b) => reset(view.branch(b))),
  step([], (view) => reset(view)),
);

test("a record that holds values acts like one that lives in its bytes", () => {
  const property = fc.property(fc.array(steps, { minLength: 10, maxLength: 40 }), (actions) => {
    const [holding, stored] = [0, 1].map(() => standardMachine.instantiate(shape()));
    fieldOf(stored).area.pinAll();
    for (const action of actions) assert.equal(action(holding), action(stored));
    assert.is(textOf(holding), textOf(stored));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a subscript that strays within its record finds what was held there", () => {
  const machine = defineMachine({ bounds: "record" });
  const view = machine.instantiate({ digit: integer("9").occurs(2), next: integer("9") });
  view.digit.set(2, 4);
  view.next = 7;
  assert.is(view.digit.get(3), 7);
  view.digit.set(3, 8);
  assert.equal([view.digit.get(2), view.next], [4, 8]);
});

test("records of like shapes share a class, and nothing else", () => {
  const [, first, second] = [0, 1, 2].map(() => standardMachine.instantiate(shape()));
  first.head = 1;
  assert.is(Object.getPrototypeOf(first), Object.getPrototypeOf(second));
  assert.is(second.head, -7);
  assert.is(standardMachine.instantiate({ ...shape(), head: integer("S99").value(3) }).head, 3);
});

test.run();
