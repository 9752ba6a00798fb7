import type { DataItem, FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { largestRecord } from "../../typescript/files/shape.js";
import { holdsText, mayBeOneFile, openingsOf } from "../files/kinds.js";
import { behaviourChanges, cannotKeep, interfaceChanges } from "../messages.js";
import { itemsOf } from "../operands/references.js";
import { isSame } from "../tree/shape.js";
import type { Batch, Work } from "../work.js";
import { Blanks } from "./blanks.js";
import { isZoned, machineOf } from "./forms.js";
import { charsetOf, Observer } from "./observations.js";
import { leavesOf, Overlays } from "./overlays.js";

/** What the analysis of storage found. It names entries, which outlive each analysis. */
export class StoragePlan {
  /** Numbers that keep their old bytes, as text, and are read and written through a helper. */
  readonly images = new Set<Ast.DataEntry>();
  /** DISPLAY numbers that may hold spaces when they are read. */
  readonly blankable = new Set<Ast.DataEntry>();
  /** Items of characters that must start as the old machine filled them. */
  readonly filled = new Set<Ast.DataEntry>();
  /** Records whose offsets can matter. */
  readonly shared = new Set<Ast.DataEntry>();
}

/** Whether anything in a program's storage may be other than the standard at hand has it. */
export function hasForeignStorage({ machine, batch, ast }: Work): boolean {
  const { currency, decimalComma, codePage } = machine;
  if (
    !isSame(
      { ...batch.target.machine, ...machine, codePage },
      { ...batch.target.machine, currency, decimalComma, codePage },
    )
  )
    return true;
  let packed = false;
  if (batch.std === "74")
    walk(ast.data, { "data-entry": ({ usage }) => void (packed ||= usage === "packed") });
  return packed;
}

/** Decides for each number whether only its value must be kept, or its bytes too. */
export function planStorage(batch: Batch): void {
  const { programs, storage } = batch;
  if (!programs.some(hasForeignStorage)) return;
  const overlays = new Overlays(batch);
  for (const work of programs) {
    work.source.guarded(() => {
      linkDescriptions(work, overlays);
      linkCalls(work, overlays);
      new Observer(work, overlays).observeAll();
      if (hasForeignStorage(work)) noteBlanks(work, overlays);
    });
  }
  linkShared(batch, overlays);
  const leaves = batch.programs.flatMap(({ model }) =>
    model.records.filter(({ section }) => section !== "register").flatMap(leavesOf),
  );
  const images = overlays.images(leaves);
  for (const leaf of images) storage.images.add(leaf.entry);
  for (const record of overlays.shared) storage.shared.add(record.entry);
  for (const leaf of leaves) {
    if (
      isZoned(leaf) &&
      !images.has(leaf) &&
      machineOf(leaf).textToNumber === "zones" &&
      overlays.mayHoldSpaces(leaf)
    )
      storage.blankable.add(leaf.entry);
  }
  for (const work of batch.programs) warnOfInterfaces(work, overlays, images);
}

function linkDescriptions(work: Work, overlays: Overlays): void {
  const { model, ast } = work;
  const overlay = (one: DataItem, other: DataItem): void => {
    if (charsetOf(one) === charsetOf(other)) return overlays.link(one, other, "same", true);
    work.report(
      cannotKeep(
        other.entry.at,
        `${other.name ?? "FILLER"}, which lies over an item in another character set`,
      ),
    );
  };
  for (const item of itemsOf(model)) {
    const { redefines, entry, parent } = item;
    if (redefines) overlay(redefines, item);
    // A subscript beyond its table reaches the items after it.
    if (entry.occurs && work.machine.bounds === "record") {
      overlays.measure(item.record);
      work.reportOnce(
        behaviourChanges(
          entry.at,
          "subscripts were not checked; one beyond its table now needs a compiler that does not check either",
        ),
      );
    }
    if (
      parent &&
      item.format.kind === "characters" &&
      item.children.length === 0 &&
      charsetOf(item) !== charsetOf(parent)
    ) {
      work.report(
        cannotKeep(
          entry.at,
          `${item.name ?? "FILLER"}, whose character set is not that of its group`,
        ),
      );
    }
    const { value } = entry;
    const blank =
      value?.kind === "figurative" &&
      (value.name === "space" || value.name === "low-value" || value.name === "null");
    if (value && item.category === "numeric") overlays.use(item);
    else if (value && !blank && charsetOf(item) !== "digits")
      overlays.observe(item, value.kind === "text" ? value.value : value.kind !== "figurative");
  }
  const areas = [
    ...model.files.map((file) => [file]),
    ...ast.environment.sameRecordAreas.map((names) => names.map((name) => model.file(name))),
  ];
  for (const records of areas.map((files) => files.flatMap((file) => file.records))) {
    records.forEach((record, place) =>
      records.slice(0, place).forEach((earlier) => overlay(earlier, record)),
    );
  }
  for (const file of model.files) observeFile(file, overlays);
  walk(ast.procedure, {
    sort: ({ file, using = [], giving = [] }) => {
      for (const name of using) linkFiles(model.file(name), model.file(file), "copied", overlays);
      for (const name of giving) linkFiles(model.file(file), model.file(name), "copied", overlays);
    },
  });
  linkAddresses(work, overlays);
}

function observeFile(file: FileModel, overlays: Overlays): void {
  const { records, description, control, program } = file;
  for (const record of records) {
    overlays.shared.add(record);
    if (holdsText(file)) overlays.observe(record, true);
    else if (description.size?.dependingOn || description.size?.countInRecord)
      overlays.measure(record);
  }
  for (const key of [control.recordKey, ...(control.alternateKeys ?? [])]) {
    // An index is in the order of its keys' bytes.
    for (const part of key ? (key.parts ?? [key.item]) : []) {
      const item = program.item(part);
      if (item.category === "group" || !program.traits.machine.files?.keysByValue)
        overlays.observe(item);
    }
  }
}

function linkFiles(
  from: FileModel,
  to: FileModel,
  how: "copied" | "same",
  overlays: Overlays,
): void {
  for (const sent of from.records)
    for (const received of to.records) overlays.link(sent, received, how);
}

/** Any item whose address is taken may lie under any that is given an address. */
function linkAddresses(work: Work, overlays: Overlays): void {
  const addressed = new Set<DataItem>();
  walk(work.ast.procedure, {
    "address-of": ({ item }) => void addressed.add(work.model.item(item).record),
  });
  for (const leaf of [...addressed].flatMap(leavesOf))
    if (leaf.category !== "pointer") overlays.observe(leaf);
  for (const record of addressed) overlays.shared.add(record);
}

function calleesOf({ program, args }: Ast.Call, { batch }: Work): Work[] {
  if (program.kind !== "text")
    return batch.programs.filter(({ ast }) => ast.procedure.using.length === args.length);
  const called = batch.called(program.value);
  return called && !called.source.refused ? [called] : [];
}

function linkCalls(work: Work, overlays: Overlays): void {
  walk(work.ast.procedure, {
    call(node) {
      for (const { ast, model } of calleesOf(node, work)) {
        ast.procedure.using.forEach(({ item }, place) => {
          const { value, by } = node.args[place] ?? {};
          const given =
            value?.kind === "reference" && !value.slice ? work.itemOf(value) : undefined;
          if (by === "value" || !value) return;
          if (given) overlays.link(given, model.item(item), "same");
          else overlays.observe(model.item(item), true);
        });
      }
    },
  });
}

/** Files of one name, or with a logical name that may stand for another, and EXTERNAL records. */
function linkShared({ programs, logical }: Batch, overlays: Overlays): void {
  const only = (file: FileModel, wanted: Ast.OpenMode): boolean =>
    openingsOf(file).every(({ mode }) => mode === wanted);
  const mayStandFor = (one: FileModel, other: FileModel): boolean =>
    logical.has(one.control) &&
    !logical.has(other.control) &&
    largestRecord(one) === largestRecord(other) &&
    only(one, "input") &&
    only(other, "output");
  const files = programs.flatMap(({ model }) => model.files);
  files.forEach((file, place) => {
    const earlier = files.slice(0, place);
    const named = earlier.find(
      (other) => other.control.assign.kind === "text" && mayBeOneFile(other, file),
    );
    const isPossible = (other: FileModel): boolean =>
      ((other.control.assign.kind !== "text" || file.control.assign.kind !== "text") &&
        mayBeOneFile(other, file)) ||
      mayStandFor(file, other) ||
      mayStandFor(other, file);
    for (const other of earlier.filter((one) => one === named || isPossible(one)))
      linkFiles(other, file, "same", overlays);
  });
  const external = new Map<string | undefined, DataItem>();
  for (const record of programs
    .flatMap(({ model }) => model.records)
    .filter(({ entry }) => entry.external)) {
    overlays.link(external.get(record.name) ?? record, record, "same");
    if (!external.has(record.name)) external.set(record.name, record);
  }
}

function noteBlanks(work: Work, overlays: Overlays): void {
  const blanks = new Blanks(work);
  const { storage } = work.batch;
  const unset = blanks.readUnset();
  for (const leaf of unset) {
    if (leaf.format.kind === "characters") storage.filled.add(leaf.entry);
    else overlays.expose(leaf);
  }
  for (const leaf of [...blanks.readAfterFill(), ...unset.filter(isZoned)]) {
    if (isZoned(leaf)) storage.blankable.add(leaf.entry);
    else if (!overlays.formOf(leaf).native) overlays.expose(leaf);
  }
}

/** A program that is normalized apart may settle on another layout for what it shares with this one. */
function warnOfInterfaces(work: Work, overlays: Overlays, images: ReadonlySet<DataItem>): void {
  const changes = (item: DataItem | undefined): boolean =>
    item !== undefined &&
    leavesOf(item).some((leaf) => !overlays.formOf(leaf).native && !images.has(leaf));
  const warn = (operand: Ast.Expression | undefined): void => {
    if (operand?.kind === "reference" && changes(work.itemOf(operand)))
      work.reportOnce(interfaceChanges(operand.at, operand.name));
  };
  walk(work.ast.procedure, {
    call: (node) =>
      void (calleesOf(node, work).length === 0 && node.args.forEach(({ value }) => warn(value))),
  });
  let isCalled = false;
  for (const caller of work.ast.procedure.using.length > 0 ? work.batch.programs : []) {
    walk(caller.ast.procedure, {
      call: (node) => void (isCalled ||= calleesOf(node, caller).includes(work)),
    });
  }
  if (!isCalled) for (const { item } of work.ast.procedure.using) warn(item);
}
