// Random statements on relative and indexed files, against the standard's rules written plainly.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { memoryFileSystem } from "../system/memory-file-system.js";
import { nodeFileSystem } from "../system/node-file-system.js";
import { driverOf, newFolder } from "../testing.js";

const keys = {
  "": (text) => text.slice(0, 2),
  A: (text) => text[2],
  U: (text) => text[3],
};

const relations = {
  "=": (a, b) => a === b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
};

class Model {
  /** `since` says when a record took its value of the key with duplicates. */
  records = [];
  clock = 1000;
  position = { key: "", place: "", inclusive: true };

  constructor(indexed) {
    this.indexed = indexed;
  }

  write(text) {
    if (this.named(text)) return "22";
    const status = this.clash(text, this.records);
    if (status !== "22") this.records.push({ text, since: ++this.clock });
    return status;
  }

  rewrite(text) {
    const record = this.named(text);
    if (!record) return "23";
    const others = this.records.filter((other) => other !== record);
    const status = this.clash(text, others);
    if (status === "22") return status;
    const moves = keys.A(text) !== keys.A(record.text);
    Object.assign(record, { text, since: moves ? ++this.clock : record.since });
    return moves ? status : "00";
  }

  delete(text) {
    const record = this.named(text);
    this.records = this.records.filter((other) => other !== record);
    return record ? "00" : "23";
  }

  start(text, key, relation) {
    const fit = this.inOrder(key, relation[0] === "<").find((record) =>
      relations[relation](keys[key](record.text), keys[key](text)),
    );
    this.position = fit && { key, place: this.placeOf(fit, key), inclusive: true };
    return fit ? "00" : "23";
  }

  find(text, key) {
    return this.start(text, key, "=") === "00" ? this.next() : "23";
  }

  next(backwards = false) {
    const { key, place, inclusive } = this.position;
    const beyond = relations[(backwards ? "<" : ">") + (inclusive ? "=" : "")];
    const [found, following] = this.inOrder(key, backwards).filter((record) =>
      beyond(this.placeOf(record, key), place),
    );
    this.position = found && { key, place: this.placeOf(found, key), inclusive: false };
    if (!found) return "10";
    const repeats = following && keys[key](following.text) === keys[key](found.text);
    return `${repeats ? "02" : "00"} ${found.text}`;
  }

  named(text) {
    return this.records.find((record) => keys[""](record.text) === keys[""](text));
  }

  clash(text, others) {
    const taken = (key) => this.indexed && others.some((other) => key(other.text) === key(text));
    return taken(keys.U) ? "22" : taken(keys.A) ? "02" : "00";
  }

  placeOf({ text, since }, key) {
    return keys[key](text) + (key === "A" ? since : "");
  }

  inOrder(key, backwards) {
    const sorted = this.records.toSorted((a, b) =>
      this.placeOf(a, key) < this.placeOf(b, key) ? -1 : 1,
    );
    return backwards ? sorted.reverse() : sorted;
  }

  carryOut(verb, text) {
    const [, name, key, relation] = /^([a-z]+)([AU]?)(.*)$/.exec(verb);
    if (name === "next" || name === "previous") return this.next(name === "previous");
    return this[name](text, key, relation);
  }
}

const record = fc
  .tuple(
    fc.integer({ min: 1, max: 14 }).map((number) => String(number).padStart(2, "0")),
    ...["ABC", "klmnopqrstuv", "0123456789"].map((letters) => fc.constantFrom(...letters)),
  )
  .map((parts) => parts.join(""));

function commandsOn(keyNames) {
  const byKey = keyNames.flatMap((key) => [
    `find${key}`,
    ...Object.keys(relations).map((relation) => `start${key}${relation}`),
  ]);
  const verb = fc.oneof(
    fc.constantFrom("write", "write", "rewrite", "delete"),
    fc.constantFrom("next", "next", "previous"),
    fc.constantFrom(...byKey),
  );
  return fc.array(fc.tuple(verb, record), { minLength: 100, maxLength: 200 });
}

const fileSystems = {
  "in memory": [memoryFileSystem, 60],
  "on disk": [() => nodeFileSystem(newFolder()), 12],
};

for (const organization of ["RELATIVE", "INDEXED"]) {
  for (const [where, [newFiles, numRuns]] of Object.entries(fileSystems)) {
    test(`${organization} ${where} gives the standard's records and statuses`, async () => {
      const indexed = organization === "INDEXED";
      const drive = await driverOf({ organization, access: "DYNAMIC" });
      const agrees = (drawn) => {
        const model = new Model(indexed);
        const [commands, expected] = [[], []];
        for (const [verb, text] of drawn) {
          // Whether a READ may turn round at an end of the file is not the standard's to say.
          if (!model.position && (verb === "next" || verb === "previous")) continue;
          commands.push(`${verb} ${text}`);
          expected.push(model.carryOut(verb, text));
        }
        const found = drive(`output, close, i-o, ${commands.join()}`, { files: newFiles() });
        const story = (outcomes) => commands.map((command, at) => `${command}: ${outcomes[at]}`);
        assert.equal(story(found.slice(3)), story(expected));
      };
      const commands = commandsOn(indexed ? ["", "A", "U"] : [""]);
      fc.assert(fc.property(commands, agrees), {
        numRuns,
        seed: 85,
        endOnFailure: true,
        includeErrorInReport: true,
      });
    });
  }
}

test("READ turns round at either end", async () => {
  for (const organization of ["RELATIVE", "INDEXED"]) {
    const drive = await driverOf({ organization, access: "DYNAMIC" });
    const opened = "output, write 01AX., close, input, next";
    assert.equal(drive(`${opened}, next, previous`).slice(-2), ["10", "00 01AX."]);
    assert.equal(drive(`${opened}, previous, next`).slice(-2), ["10", "00 01AX."]);
  }
});

test("duplicates keep the order written from one run to the next", async () => {
  const drive = await driverOf({ organization: "INDEXED", access: "DYNAMIC" });
  const host = { files: nodeFileSystem(newFolder()) };
  drive("output, write 09Ak., write 03Al.", host);
  drive("i-o, write 05Am., rewrite 09Ak!", host);
  const read = drive("input, findA 00A, next, next", host).slice(1);
  assert.equal(read, ["02 09Ak!", "02 03Al.", "00 05Am."]);
});

test.run();
