import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { copyOf, dec, defineMachine, Field } from "../../../core/runtime/data/index.js";
import { Member } from "../../../core/runtime/data/records/member.js";
import { cannotKeep } from "../messages.js";
import { forEachOccurrence } from "../operands/references.js";
import { builder } from "../tree/build.js";
import type { Work } from "../work.js";
import { startsUnset } from "./blanks.js";
import { machineOf } from "./forms.js";

/** The VALUE of text that stands for numbers which lie in `bits` bits of a record, from `start` on. */
export function initialBytes(
  leaves: DataItem[],
  start: number,
  bits: number,
  work: Work,
): Ast.Constant | undefined {
  const [first] = leaves;
  if (!leaves.some((leaf) => leaf.entry.value || startsUnset(leaf))) return undefined;
  if (first.entry.value && first.entry.value.kind !== "number" && !isZero(first.entry.value))
    return first.entry.value;
  const traits = machineOf(first);
  const whole = copyOf(" ".repeat(bits / 8), defineMachine(traits));
  if (traits.fill !== "by-category") whole.cells.fill(traits.fill);
  for (const leaf of leaves) {
    const { value } = leaf.entry;
    if (!value && traits.fill !== "by-category") continue;
    const member = new Member(
      leaf.name ?? "FILLER",
      { kind: "text" },
      leaf.placement,
      whole.machine,
    );
    for (const offset of offsetsOf(leaf, start, bits))
      new Field(member, whole.area, offset, leaf.size).set(
        value?.kind === "number" ? dec(value.value) : 0,
      );
  }
  if (/[^\0-\xff]/.test(whole.text))
    throw new Refusal(
      cannotKeep(
        first.entry.at,
        `the first value of ${first.name}, which needs bytes of nine bits`,
      ),
    );
  return /^ +$/.test(whole.text) ? undefined : work.b.text(whole.text);
}

function isZero(value: Ast.Constant): boolean {
  return value.kind === "figurative" && value.name === "zero";
}

function offsetsOf({ offset, tables, size }: DataItem, start: number, bits: number): number[] {
  let offsets = [offset - start];
  for (const { stride, entry } of tables.filter(
    (table) => table.offset >= start && table.stride < bits,
  )) {
    offsets = offsets.flatMap((first) =>
      Array.from({ length: entry.occurs?.max ?? 1 }, (_, place) => first + place * stride),
    );
  }
  return offsets.filter((place) => place + size <= bits);
}

/** Where the old machine filled all storage with one byte, items that would show it start so too. */
export function startFilled(leaf: DataItem, work: Work): void {
  const { fill } = work.machine;
  const { images, filled } = work.batch.storage;
  if (
    fill === "by-category" ||
    images.has(leaf.entry) ||
    !startsUnset(leaf) ||
    leaf.format.kind !== "characters"
  )
    return;
  const b = builder(leaf.entry);
  const value: Ast.Constant =
    fill === 0x20
      ? b.figurative("space")
      : { kind: "all", literal: b.text(String.fromCharCode(fill)), at: b.at };
  if (leaf.category !== "numeric") {
    if (fill !== 0x20 || filled.has(leaf.entry)) leaf.entry.value = value;
  } else if (filled.has(leaf.entry)) {
    const start = leaf.section === "local-storage" ? work.onEntry : work.startUp;
    start.push(...forEachOccurrence(leaf, work, b, (item) => [b.move(value, b.slice(item, 1))]));
  }
}
