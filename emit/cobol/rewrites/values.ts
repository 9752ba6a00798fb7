import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { forEachOccurrence, itemsOf, referenceTo } from "../operands/references.js";
import { initialBytes } from "../storage/initial-bytes.js";
import { builder, textPicture } from "../tree/build.js";
import { contains } from "../tree/shape.js";
import type { Batch, Work } from "../work.js";

/** A VALUE of another class than its item's, which only lenient compilers take. */
export function matchValuesToItems(work: Work): void {
  for (const item of itemsOf(work.model)) {
    const { entry, category } = item;
    const { value } = entry;
    const isText =
      value?.kind === "text" ||
      value?.kind === "all" ||
      (value?.kind === "figurative" && value.name !== "zero");
    if (value?.kind === "number" && category === "numeric-edited")
      entry.value = initialBytes([item], item.offset, item.size, work);
    else if (value?.kind === "number" && (category === "group" || category.startsWith("alpha")))
      entry.value = builder(value).text(value.value.replaceAll(/\D/g, ""));
    else if (isText && category === "numeric") storeAtStart(item, true, work);
  }
}

/** COBOL-74 has no VALUE in a table. */
export function fillTablesAtStart(work: Work): void {
  if (work.std !== "74") return;
  for (const item of itemsOf(work.model)) {
    if (item.tables.length > 0 && item.entry.value)
      storeAtStart(
        item,
        item.category.endsWith("edited") && item.entry.value.kind === "text",
        work,
      );
  }
}

function storeAtStart(item: DataItem, asText: boolean, work: Work): void {
  const { value } = item.entry;
  const b = builder(item.entry);
  const start = item.section === "local-storage" ? work.onEntry : work.startUp;
  delete item.entry.value;
  if (value)
    start.push(
      ...forEachOccurrence(item, work, b, (target) => [
        b.move(value, asText ? b.slice(target, 1) : target),
      ]),
    );
}

/** A program that may recurse, but that no chain of calls leads back to, needs no later standard. */
export function dropIdleRecursion(batch: Batch): void {
  const mayCall = (work: Work, wanted: Work, seen: Set<Work>): boolean => {
    const calls: Ast.Call[] = [];
    walk(work.ast.procedure, { call: (node) => void calls.push(node) });
    return calls.some(({ program, routine }) => {
      const callee = program.kind === "text" ? batch.called(program.value) : undefined;
      if (!callee) return routine === undefined;
      return callee === wanted || (!seen.has(callee) && mayCall(callee, wanted, seen.add(callee)));
    });
  };
  for (const work of batch.std === "2014" ? [] : batch.programs) {
    if (work.ast.recursive && !mayCall(work, work, new Set())) delete work.ast.recursive;
  }
}

/** Without recursion, local storage is working storage that gets its first content back at each call. */
export function resetLocalStorage(work: Work): void {
  const { data, recursive } = work.ast;
  if (work.std === "2014" || recursive || data.localStorage.length === 0) return;
  if (
    contains(
      data.localStorage,
      (node) => node.kind === "data-entry" && node.occurs?.dependingOn !== undefined,
    )
  )
    return;
  const { b } = work;
  const records = work.model.records.filter(
    ({ section, redefines, category }) =>
      section === "local-storage" && !redefines && category !== "index",
  );
  data.workingStorage.push(...data.localStorage.splice(0));
  const resets = records.map((record) => {
    const { category, entry, length } = record;
    const whole = referenceTo(record, work, b);
    const item = category.endsWith("edited") || entry.justified ? b.slice(whole, 1) : whole;
    const clauses =
      category === "numeric"
        ? { picture: entry.picture, usage: entry.usage, sign: entry.sign }
        : { picture: textPicture(length) };
    const first = work.declare(work.fresh(whole.name, "-AT-START"), clauses);
    work.startUp.push(b.move(item, first));
    return b.move(first, item);
  });
  work.onEntry.unshift(...resets);
}
