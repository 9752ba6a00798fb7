import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  bind,
  copyOf,
  dec,
  decimal,
  defineMachine,
  edited,
  group,
  initialize,
  integer,
  lengthOf,
  move,
  pointer,
  range,
  record,
  renames,
  fieldPart,
  SPACES,
  text,
  textOf,
} from "../index.js";
import { standardMachine as machine } from "../machine.js";
import { AddressSpace } from "../operations/address-space.js";
import { reset } from "../records/initial-values.js";

const Order = record({
  code: text(3)
    .value("AB")
    .when({ known: ["AB", "CD"], late: range("X", "ZZZ") }, { known: "?" }),
  amount: decimal("9(3)V99")
    .value(1.5)
    .when({ small: range(0, 9.99) }),
  filler: text(1).value("|"),
  count: integer("9").value(2),
  line: group({ item: text(1).value("i"), size: integer("9") }).occurs(3, { dependingOn: "count" }),
});

test("assignment applies the picture", () => {
  const order = new Order();
  order.code = "WXYZ";
  order.amount = dec(-1234.567);
  order.count = 12;
  assert.equal([order.code, String(order.amount), order.count], ["WXY", "234.56", 2]);
});

test("held values and bytes stay one and the same", () => {
  const order = new Order();
  const amount = order.$.amount;
  order.amount = dec(7);
  assert.is(textOf(order), "AB 00700|2i0i0");
  order.amount = dec(8);
  assert.is(amount.text, "00800");
  move("CD 12345|1", order);
  assert.equal([order.code, String(amount.value), order.count], ["CD ", "123.45", 1]);
  assert.is(textOf(new Order()), "AB 00150|2i0i0");
});

test("level 88s", () => {
  const order = new Order();
  assert.equal([order.known, order.late, order.small], [true, false, true]);
  order.late = true;
  assert.equal([order.code, order.known, order.late], ["X  ", false, true]);
  order.known = false;
  assert.is(order.code, "?  ");
  const ebcdic = machine.instantiate(
    {
      a: text(1)
        .value("5")
        .when({ high: range("A", "9") }),
    },
    machine.alphabet("ebcdic"),
  );
  assert.ok(ebcdic.high);
});

test("a subscript or a reference modification out of range is a fault", () => {
  const order = new Order();
  for (const subscript of [0, 4, NaN])
    assert.throws(() => order.line(subscript), /of line is outside 1 to 3/);
  assert.throws(() => order.$.code.part(3, 2), /\(3:2\) is outside the 3 characters of code/);
  assert.throws(() => order.$.code.part(4), /outside/);
  order.count = 4;
  assert.throws(() => lengthOf(order), /count of line is 4, outside 0 to 3/);
});

test("relaxed bounds reach the rest of the record and no further", () => {
  const view = defineMachine({ bounds: "record" }).instantiate({
    a: integer("9").occurs(2),
    b: integer("9"),
  });
  view.b = 7;
  assert.equal([view.a.get(3), view.$.a.part(2, 2).text], [7, "07"]);
  assert.throws(() => view.a.get(4), /outside its record/);
});

test("a group that holds its own count receives at its largest, unless the machine differs", () => {
  for (const [variableReceiver, after] of [
    ["maximum", "3abc"],
    ["current", "3a  "],
  ]) {
    const view = defineMachine({ variableReceiver }).instantiate({
      n: integer("9").value(1),
      t: text(1).occurs(3, { dependingOn: "n" }),
    });
    move("3abc", view);
    assert.is(textOf(view), after);
  }
});

test("items after a variable table stay or slide", () => {
  for (const [slidingItems, after] of [
    [false, "1a  z"],
    [true, "1az"],
  ]) {
    const view = defineMachine({ slidingItems }).instantiate({
      n: integer("9").value(1),
      t: text(1).occurs(3, { dependingOn: "n" }),
      last: text(1),
    });
    view.t.set(1, "a");
    view.last = "z";
    assert.is(textOf(view), after);
  }
});

test("redefinitions and renamings see the same storage", () => {
  const ws = machine.fields({
    date: integer("9(4)").value(1225),
    parts: group({ month: integer("99"), day: integer("99") }).redefines("date"),
    name: group({ a: text(1), b: text(1), c: text(1), tail: renames("b", "c") }),
  });
  ws.parts.day += 1;
  ws.name.c = "c";
  assert.equal([ws.date, textOf(ws.name.tail)], [1226, " c"]);
});

test("INITIALIZE passes over fillers and redefinitions; reset brings the values back", () => {
  const view = machine.instantiate({
    a: text(2).value("aa"),
    b: integer("99").redefines("a"),
    filler1: text(1).value("-"),
    c: integer("9").value(4).occurs(2),
    d: edited("Z9").value("dd"),
  });
  initialize(view, { numeric: 7 });
  assert.is(textOf(view), "aa-77dd");
  initialize(view);
  assert.is(textOf(view), "  -00 0");
  reset(view);
  assert.is(textOf(view), "aa-44dd");
});

test("a bound record is the argument's storage, also for earlier handles", () => {
  const order = new Order();
  const linkage = machine.fields({ money: decimal("9(3)V99"), long: text(40) });
  const handle = linkage.$.money;
  bind(handle, order.$.amount);
  linkage.money = linkage.money.plus(1);
  assert.equal([String(order.amount), handle.text], ["2.50", "00250"]);
  bind(handle, copyOf(order.$.amount));
  handle.set(9);
  assert.is(String(order.amount), "2.50");
  bind(handle, undefined);
  assert.throws(() => linkage.money, /money has no storage/);
  bind(linkage.$.long, order);
  assert.throws(
    () => linkage.long,
    /long is used up to byte 40, but the storage given to it ends at byte 16/,
  );
  assert.throws(() => move(SPACES, linkage.$.long), /long is used up to byte 40/);
});

test("a pointer survives a group move and can be stepped", () => {
  const space = new AddressSpace();
  const ws = machine.fields({
    data: text(4).value("abcd"),
    a: group({ p: pointer() }),
    b: group({ p: pointer() }),
    based: text(2),
  });
  ws.a.p = space.addressOf(fieldPart(ws.$.data, 2));
  move(ws.a, ws.b);
  bind(ws.$.based, space.at(ws.b.p + 1));
  assert.equal([ws.based, space.addressOf(ws.$.based)], ["cd", ws.a.p + 1]);
  assert.is(space.at(0), undefined);
  assert.throws(() => space.at(ws.a.p + 9), /not the address of any data/);
});

test("members may have any name, and there may be thousands", () => {
  const many = Object.fromEntries(
    Array.from({ length: 3000 }, (_, i) => [`n${i}`, integer("9(4)").value(i)]),
  );
  const view = machine.instantiate({
    constructor: text(1).value("c"),
    length: integer("9"),
    ...many,
  });
  assert.equal([view.constructor, view.length, view.n1, view.$.n2999.integer], ["c", 0, 1, 2999]);
});

test.run();
