// Any bytes at all, under every usage of every dialect, come back from text as they were.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { analyze } from "../../core/analysis/index.js";
import { dec } from "../../core/runtime/data/index.js";
import { isLmdb } from "../../core/runtime/files/stores/lmdb-header.js";
import { dialectNames } from "../../dialects/index.js";
import { parse } from "../../index.js";
import { RecordImage } from "../records/image.js";
import { program } from "../testing.js";
import { readRecords, RecordWriter } from "./data-file.js";
import { fileOfRecords, layoutOf } from "./layout/layout.js";
import { exportedLines, importLines } from "./transfer.js";

const folder = mkdtempSync(join(tmpdir(), "round-trip-"));
const [before, text, after] = ["before", "text", "after"].map((name) => join(folder, name));
test.after(() => rmSync(folder, { recursive: true }));

const signs = ["leading", "trailing"].flatMap((place) => [{ place }, { place, separate: true }]);
const pictures = "X(3) 9 S9 9(4) S9(5)V99 S9(9) 9(11) S9(15)V999 S99PP VPP9 -ZZ9.9".split(" ");
const shapes = [
  {},
  ...pictures.map((picture) => ({ picture })),
  ...signs.map((sign) => ({ picture: "S999", sign })),
  { picture: "S9(3)", sync: "default" },
  { picture: "X(3)", justified: true },
  { picture: "99", blankWhenZero: true },
];

/** Gives the usages of a dialect, and the record that some entries make in it, if they are valid. */
async function machineOf(dialect) {
  const source = program({ data: "01 R.\n02 T PIC X.", procedure: "P. STOP RUN." });
  const { unit } = await parse({ name: "layout.cob", content: source }, { dialect });
  const recordOf = (report) => analyze(unit, report)[0].records.find(({ name }) => name === "R");
  const { entry, program: model } = recordOf(assert.unreachable);
  const [template] = entry.children;
  const entryOf = ({ children = [], ...clauses }) => ({
    ...template,
    picture: undefined,
    ...clauses,
    children: children.map(entryOf),
  });
  const describe = (entries) => {
    let valid = true;
    entry.children = entries.map(entryOf);
    const record = recordOf(({ severity }) => (valid &&= severity !== "error"));
    return valid ? record : undefined;
  };
  return { usages: Object.keys(model.traits.machine.usages), describe };
}

/** Each item stands alone, as FILLER, in a table, or under another description. */
function arranged(items, ways) {
  return items.flatMap((item, at) => {
    const named = { ...item, name: `F${at}` };
    const inGroup = (clauses) => ({
      name: `G${at}`,
      children: [{ ...named, level: 3 }],
      ...clauses,
    });
    return [
      [named],
      [named],
      [{ ...item, name: undefined }, named],
      [inGroup({ occurs: { max: 2 } })],
      [{ name: `T${at}`, picture: "X(36)" }, inGroup({ redefines: `T${at}` })],
    ][ways[at % ways.length]];
  });
}

/** Fields hold good values, blanks, zeros or noise, and then some bits are changed. */
function recordOf(layout, random) {
  const image = new RecordImage(layout.file);
  const { cells } = image;
  const below = (limit) => Math.abs(random.next().value) % limit;
  const hasBinary = layout.columns.all.some(({ item }) => item.format.kind === "binary");
  const codes = hasBinary ? 2 ** layout.file.program.traits.machine.byteBits : 256;
  const kind = below(6);
  cells.forEach((_, at) => (cells[at] = [image.space, 0, below(codes)][kind % 3]));
  if (kind < 3) return cells;
  for (const column of layout.columns.all) {
    const field = image.field(column);
    const value = dec(below(3) === 0 ? 0 : below(10 ** (1 + below(9)))).shifted(-below(3));
    if (!column.numeric) field.overwrite(["", "=1+1", "'-A", ' "Q",;'][below(4)]);
    else field.trySet(below(2) === 0 ? value : value.negated());
  }
  for (let changes = below(12); changes > 0; changes--) cells[below(cells.length)] ^= 1 << below(8);
  return cells;
}

function roundTrip(layout, rules, format) {
  writeFileSync(text, [...exportedLines(layout, before, { format, rules, report() {} })].join(""));
  importLines(layout, text, after, {});
  const [found, wanted] = [after, before].map((path) => readFileSync(path));
  const recordsIn = (path) =>
    Array.from(readRecords(layout, path), ({ cells, number }) => [number, ...cells]);
  // The pages of a database also tell how it was filled, so there only the records can agree.
  if (isLmdb(wanted)) return assert.equal(recordsIn(after), recordsIn(before));
  const place = wanted.findIndex((byte, at) => byte !== found[at]);
  assert.ok(found.equals(wanted), `${format} changed byte ${place + 1}`);
}

for (const dialect of dialectNames) {
  test(`${dialect}: every usage comes back byte for byte`, async () => {
    const { usages, describe } = await machineOf(dialect);
    const items = usages.flatMap((usage) => {
      const valid = shapes.map((shape) => ({ ...shape, usage })).filter((item) => describe([item]));
      assert.ok(valid.length > 0, `no description fits the usage ${usage}`);
      return valid;
    });
    const property = fc.property(
      fc.shuffledSubarray(items, { minLength: items.length }),
      fc.array(fc.nat(4), { minLength: 7 }),
      fc.constantFrom("fixed", "variable", "relative"),
      fc.constantFrom(undefined, undefined, "cp037", "cp1252"),
      fc.boolean(),
      fc.infiniteStream(fc.noBias(fc.nat())),
      (order, ways, form, codePage, redefining, random) => {
        const layout = layoutOf(fileOfRecords([describe(arranged(order, ways))]), {
          form,
          codePage,
        });
        const writer = new RecordWriter(layout, before);
        for (let count = 1; count <= 12; count++) {
          const cells = recordOf(layout, random);
          const isCut = layout.varies && count % 2 === 0;
          const length = isCut ? 1 + (random.next().value % cells.length) : cells.length;
          writer.write({ cells: cells.slice(0, length), number: count * 3 });
        }
        writer.finish();
        const rules = layout.columns.choices.map(({ options }) => ({
          option: options[Number(redefining)].item,
        }));
        for (const format of ["jsonl", "csv"]) roundTrip(layout, rules, format);
      },
    );
    fc.assert(property, { numRuns: 6, seed: 85, endOnFailure: true, includeErrorInReport: true });
  });
}

test.run();
