// Random PERFORM and GO TO graphs must leave the same trace as a plain interpreter does.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { memoryConsole } from "../../../core/runtime/console.js";
import { mainProgram, Runnable } from "../../../corpus/runnable.js";
import { program } from "../../../corpus/testing.js";
import { parse } from "../../../index.js";

const PROGRAMS = Number(process.env.FLOW_PROGRAMS ?? 250);
const FIRST_SEED = Number(process.env.FLOW_SEED ?? 1);
const TICKS = 120;

const at = { file: "random.cob", line: 1, column: 1 };
const name = (paragraph) => ({ kind: "procedure-name", at, name: `P${paragraph}` });
const paragraphOf = (procedure) => Number(procedure.name.slice(1));
const number = (value) => ({ kind: "number", at, value: String(value) });
const item = (name, ...subscripts) => ({ kind: "reference", at, name, subscripts });
const compare = (left, operator, right) => ({ kind: "relation", at, left, operator, right });

function generator(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}

/** Every choice reads the digit at a clock that each step moves on, and that ends the run. */
function randomParagraphs(random, model) {
  const count = 3 + random(random(4) === 0 ? 24 : 9);
  // Tame programs keep to the habits of real ones, and so reach the plain methods more often.
  const wildness = [0, 0, 1, 3, 10][random(5)];
  const wild = () => random(10) < wildness;
  const ranges = [];
  for (let first = 0; first < count; first = ranges.at(-1)[1] + 1) {
    ranges.push([first, Math.min(count - 1, first + random(first === 0 ? count >> 1 : 5))]);
  }
  const alterable = [...Array(count).keys()].filter(() => random(14) === 0);
  const digit = item("DIGIT", item("CLOCK"));
  const chance = () => compare(digit, [">", "<", "<>"][random(3)], number(1 + random(4)));
  let marks = 0;
  const mark = () => [
    {
      kind: "display",
      at,
      stream: "output",
      operands: [{ kind: "text", at, value: `m${marks++}` }],
    },
    { kind: "add", at, operands: [number(1)], receivers: [{ item: item("CLOCK") }] },
    {
      kind: "if",
      at,
      condition: compare(item("CLOCK"), ">", number(TICKS)),
      whenTrue: [{ kind: "end", at, verb: "stop-run" }],
    },
  ];

  const paragraph = (index) => {
    const own = ranges.findIndex(([, last]) => last >= index);
    const [first, last] = ranges[own];
    const target = () => name(wild() ? random(count) : first + random(last - first + 1));
    const repetition = () =>
      [
        undefined,
        undefined,
        { kind: "times", count: number(random(3)) },
        { kind: "until", condition: chance(), testAfter: random(2) === 0 },
      ][random(4)];
    const range = () => {
      if (wild()) return [random(count), random(count)].sort((a, b) => (random(8) ? a - b : 0));
      const inner = ranges[own + 1 + random(ranges.length)];
      return inner && random(6) === 0
        ? [inner[0] + random(inner[1] - inner[0] + 1), inner[1]]
        : inner;
    };
    const jump = (inLoop) => {
      const exits = ["sentence", "paragraph", ...(inLoop ? ["cycle", "loop", "all-loops"] : [])];
      if (model === "stack" && random(3) === 0) exits.push("range");
      const roll = random(20);
      if (roll === 0) return { kind: "end", at, verb: ["goback", "stop-run"][random(2)] };
      if (roll === 1) return { kind: "go-to", at, targets: [name(random(ranges[0][1] + 1))] };
      if (roll < 7) return { kind: "leave", at, what: exits[random(exits.length)] };
      return { kind: "go-to", at, targets: [target()] };
    };
    const list = (depth, inLoop) => [
      ...Array.from({ length: random(3) }, () => statement(depth, inLoop)).flat(),
      ...(random(depth === 0 ? 5 : 2) === 0 ? [jump(inLoop)] : []),
    ];
    const statement = (depth, inLoop) => {
      const inner = (loop = inLoop) => list(depth + 1, loop);
      const roll = random(depth > 2 ? 6 : 13);
      const performed = roll < 4 && range();
      if (performed) {
        const [first, last] = performed.map(name);
        return [{ kind: "perform", at, range: { first, last }, repetition: repetition() }];
      }
      if (roll === 4 && alterable.length > 0) {
        const changes = [
          { paragraph: name(alterable[random(alterable.length)]), target: target() },
        ];
        return [{ kind: "alter", at, changes }];
      }
      if (roll < 6) return mark();
      if (roll === 6) {
        const targets = Array.from({ length: 1 + random(4) }, target);
        return [{ kind: "go-to", at, targets, dependingOn: digit }];
      }
      if (roll === 7) {
        const repeats = random(5) === 0 ? { kind: "forever" } : repetition();
        return [
          { kind: "inline-perform", at, repetition: repeats, body: [...mark(), ...inner(true)] },
        ];
      }
      if (roll === 8) {
        const whens = Array.from({ length: 1 + random(5) }, (_, value) => ({
          kind: "when",
          at,
          alternatives: [[{ kind: "value-match", at, from: number(value) }]],
          body: inner(),
        }));
        return [{ kind: "evaluate", at, subjects: [digit], whens, other: inner() }];
      }
      const whenFalse = random(3) === 0 ? inner() : undefined;
      return [{ kind: "if", at, condition: chance(), whenTrue: inner(), whenFalse }];
    };

    if (alterable.includes(index)) return [[{ kind: "go-to", at, targets: [target()] }]];
    if (random(6) === 0) return [[{ kind: "continue", at, verb: "exit" }]];
    const closing = index === ranges[0][1] && random(5) > 0;
    const ending = closing ? [[{ kind: "end", at, verb: "stop-run" }]] : [];
    return [mark(), ...Array.from({ length: 1 + random(3) }, () => list(0, false)), ...ending];
  };
  return Array.from({ length: count }, (_, index) => ({
    kind: "paragraph",
    at,
    name: `P${index}`,
    comments: [`about P${index}.`],
    sentences: paragraph(index).map((statements) => ({ kind: "sentence", at, statements })),
  }));
}

/**
 * The reference: a machine with a list of what is left to do. Gives nothing for a program that
 * loops without moving the clock.
 */
function interpret(paragraphs, digits, model) {
  const trace = [];
  const altered = new Map();
  const [stack, slots] = [[], new Map()];
  let clock = 1;
  const value = (node) =>
    node.kind === "number" ? Number(node.value) : node.name === "CLOCK" ? clock : digits[clock - 1];
  const holds = ({ left, operator, right }) =>
    ({ ">": 1, "<": -1 })[operator] === Math.sign(value(left) - value(right)) ||
    (operator === "<>" && value(left) !== value(right));
  const start = (index) =>
    index < paragraphs.length ? [...paragraphs[index].sentences, { kind: "paragraph", index }] : [];
  const repeated = (repetition, pass) => [
    { kind: "repeat", repetition, pass, done: 0 },
    { kind: "loop" },
  ];

  let todo = start(0);
  for (let steps = 0; todo.length > 0; steps++) {
    if (steps > 20_000) return undefined;
    const [node, ...rest] = todo;
    const then = (first = []) => [...first, ...rest];
    todo = rest;
    if (node.kind === "display") trace.push(node.operands[0].value);
    else if (node.kind === "add") clock++;
    else if (node.kind === "end") todo = [];
    else if (node.kind === "sentence")
      todo = then(node.statements && [...node.statements, { kind: "sentence" }]);
    else if (node.kind === "if")
      todo = then(holds(node.condition) ? node.whenTrue : node.whenFalse);
    else if (node.kind === "evaluate")
      todo = then(node.whens[value(node.subjects[0])]?.body ?? node.other);
    else if (node.kind === "alter") {
      altered.set(paragraphOf(node.changes[0].paragraph), node.changes[0].target);
    } else if (node.kind === "go-to") {
      const written = node.targets[node.dependingOn ? value(node.dependingOn) - 1 : 0];
      const target = altered.get(rest.at(-1).index) ?? written;
      if (target) todo = start(paragraphOf(target));
    } else if (node.kind === "inline-perform") todo = then(repeated(node.repetition, node.body));
    else if (node.kind === "perform") {
      todo = then(repeated(node.repetition, [{ ...node.range, kind: "call" }]));
    } else if (node.kind === "repeat") {
      const { repetition = { kind: "times", count: number(1) }, done } = node;
      const again =
        repetition.kind === "times"
          ? done < value(repetition.count)
          : repetition.kind === "forever" ||
            (repetition.testAfter && done === 0) ||
            !holds(repetition.condition);
      if (again) todo = then([...node.pass, { kind: "cycle" }, { ...node, done: done + 1 }]);
    } else if (node.kind === "call") {
      stack.push({ last: paragraphOf(node.last), rest });
      slots.set(paragraphOf(node.last), rest);
      todo = start(paragraphOf(node.first));
    } else if (node.kind === "leave" && node.what === "range") todo = stack.pop()?.rest ?? rest;
    else if (node.kind === "leave" && node.what === "all-loops") {
      todo = rest.slice(rest.findLastIndex(({ kind }) => kind === "loop"));
    } else if (node.kind === "leave") {
      todo = rest.slice(rest.findIndex(({ kind }) => kind === node.what));
    } else if (node.kind === "paragraph" && model === "stack") {
      todo = stack.at(-1)?.last === node.index ? stack.pop().rest : start(node.index + 1);
    } else if (node.kind === "paragraph") {
      todo = slots.get(node.index) ?? start(node.index + 1);
      slots.delete(node.index);
    }
  }
  return trace;
}

async function convert(paragraphs, digits, model) {
  const rows = digits.join("").match(/.{1,40}/g);
  const data = `01 CLOCK PIC 999 VALUE 1.\n01 DIGITS.
    ${rows.map((row) => `05 PIC X(${row.length})\n VALUE "${row}".`).join("\n")}
    01 DIGIT-TABLE REDEFINES DIGITS.\n 05 DIGIT PIC 9 OCCURS ${digits.length}.`;
  const content = program({ data: data.replace(/^ +01/m, "01"), procedure: "P0. STOP RUN." });
  const parsed = await parse({ name: "random.cob", content }, { dialect: "ansi" });
  const [main] = parsed.unit.programs;
  main.traits = { ...main.traits, perform: model };
  main.procedure.sections[0].paragraphs = JSON.parse(
    JSON.stringify(paragraphs, (key, value) =>
      key === "subscripts" && !value.length ? undefined : value,
    ),
  );
  return new Runnable([parsed]);
}

for (const model of ["stack", "slots"]) {
  test(`random programs run as the reference does, under ${model}`, async () => {
    const tally = { compared: 0, dispatched: 0 };
    for (let seed = FIRST_SEED; seed < FIRST_SEED + PROGRAMS; seed++) {
      const random = generator(seed);
      const paragraphs = randomParagraphs(random, model);
      const digits = Array.from({ length: TICKS + 1 }, () => random(6));
      const expected = interpret(paragraphs, digits, model);
      if (!expected) continue;
      const runnable = await convert(paragraphs, digits, model);
      assert.equal(runnable.diagnostics, [], `seed ${seed}`);
      const [{ code }] = runnable.modules;
      await runnable.compile();
      const console = memoryConsole();
      const { failure } = runnable.run(mainProgram(runnable.project, "MAIN", ""), { console }, 5);
      const trace = console.output.split("\n").slice(0, -1);
      assert.is(failure ?? trace.join(" "), expected.join(" "), `seed ${seed}\n${code}`);

      const marks = code.match(/"m\d+"/g) ?? [];
      assert.is(new Set(marks).size, marks.length, `seed ${seed} repeats a statement\n${code}`);
      const lost = paragraphs.filter(({ comments }) => !code.includes(comments[0]));
      assert.equal(
        lost.map(({ name }) => name),
        [],
        `seed ${seed} loses a comment\n${code}`,
      );
      tally.compared++;
      if (code.includes("new Dispatcher")) tally.dispatched++;
    }
    assert.ok(tally.compared > PROGRAMS * 0.7, `only ${tally.compared} programs ended`);
    assert.ok(
      tally.dispatched > PROGRAMS * 0.05 && tally.dispatched < PROGRAMS * 0.5,
      `${tally.dispatched}`,
    );
  });
}

test.run();
