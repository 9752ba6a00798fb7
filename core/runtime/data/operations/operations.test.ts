import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  all,
  also,
  codes,
  consistsOf,
  dec,
  decimal,
  edited,
  equal,
  group,
  HIGH_VALUES,
  integer,
  isAlphabetic,
  move,
  range,
  SPACES,
  text,
  ZEROS,
} from "../index.js";
import { standardMachine as machine } from "../machine.js";

/** The same item twice: held as a value where it can be, and pinned to its bytes. */
function bothWays(source) {
  if (!source.clauses) return [source];
  const [held, pinned] = [1, 2].map(() => machine.fields({ it: source }).$.it);
  assert.ok(pinned.cells);
  return [held, pinned];
}

// sender, receiver, the receiver's characters afterwards
const moves = [
  ["AB", text(4), "AB  "],
  [text(4).value("ABCD"), text(2), "AB"],
  [text(4).value("ABC"), text(3, { justified: true }), "BC "],
  [text(2).value("AB"), text(4, { justified: true }), "  AB"],
  ["ABCD", text("XBX/0X"), "A B/0C"],
  [integer("S999").value(-12), text(4), "012 "],
  [integer("99PP").value(1200), text(5), "1200 "],
  [integer("9(4)", { usage: "binary" }).value(42), text(4), "0042"],
  [text(3).value("123"), decimal("99V9"), "230"],
  [" -1.5", decimal("S99V9"), "01u"],
  ["1A", integer("99"), "00"],
  ["12345678901234567", decimal("9(18)"), "012345678901234567"],
  ["42", edited("ZZ9.9"), " 42.0"],
  [edited("Z9.9-").value(-1.5), decimal("S9V99"), "15p"],
  [edited("Z9.9-").value(-1.5), text(6), " 1.5- "],
  [integer("99").value(SPACES), integer("999"), "0  "],
  [dec(1.25), decimal("9V9"), "12"],
  [decimal("S9V9").value(-1.5), group({ a: text(3) }), "1u "],
  [group({ a: text(2).value("1x") }), integer("999"), "1x "],
  [group({ a: text(2).value("12") }), edited("ZZ9"), "12 "],
  [group({ a: text(2).value("12") }), text("XBX"), "12 "],
  [ZEROS, edited("ZZ9.9"), "  0.0"],
  [ZEROS, text("XBX"), "0 0"],
  [SPACES, edited("Z9"), "  "],
  [HIGH_VALUES, integer("99"), "\xff\xff"],
  [all("ab"), text(5), "ababa"],
  [all("123"), decimal("99V9"), "230"],
  [codes("0D0A"), text(3), "\r\n "],
];

test("MOVE", () => {
  moves.forEach(([sender, receiver, after], line) => {
    for (const from of bothWays(sender)) {
      for (const to of bothWays(receiver)) {
        move(from, to);
        assert.is(to.text, after, `line ${line}`);
      }
    }
  });
});

test("a character that storage cannot hold is a fault", () => {
  assert.throws(() => move("€", bothWays(text(1))[1]), /U\+20AC/);
});

const comparisons = [
  ["A", "A  ", 0],
  ["A\t", "A", -1],
  [text(3).value("AB"), text(5).value("AB"), 0],
  [text(2).value("AB"), text(3).value("ABC"), -1],
  [text(2).value("AB"), "ABC", -1],
  [text(3).value("000"), ZEROS, 0],
  [text(3).value("00"), ZEROS, -1],
  [text(3).value("aba"), all("ab"), 0],
  [text(2).value("zz"), HIGH_VALUES, -1],
  [integer("S99").value(-12), "12", 0],
  [integer("S99").value(-12), group({ a: text(2).value("1r") }), 0],
  [integer("99").value(SPACES), SPACES, 0],
];

test("nonnumeric comparison", () => {
  comparisons.forEach(([left, right, order], line) => {
    for (const a of bothWays(left)) {
      for (const b of bothWays(right)) {
        assert.is(Math.sign(machine.collation.compare(a, b)), order, `line ${line}`);
        assert.is(Math.sign(machine.collation.compare(b, a)), 0 - order, `line ${line} reversed`);
        assert.is(equal(a, b), order === 0);
      }
    }
  });
});

test("alphabets", () => {
  const own = machine.alphabet([range("C", "A"), also("x", "X"), 49]);
  const sorted = (collation, chars) => [...chars].sort((a, b) => collation.compare(a, b)).join("");
  assert.is(sorted(own, " 0ABCx"), "CBAx0 ");
  assert.is(own.compare("x", "X"), 0);
  assert.equal([own.lowValue.text(machine), own.highValue.text(machine)], ["C", "\xff"]);
  assert.is(sorted(machine.alphabet("ebcdic"), "1Aa "), " aA1");
});

test("class tests", () => {
  assert.ok(isAlphabetic("a Z") && !isAlphabetic("a1"));
  const hexadecimal = [range("0", "9"), "ABCDEF"];
  assert.ok(consistsOf("C0DE", hexadecimal) && !consistsOf("CODE", hexadecimal));
});

test.run();
