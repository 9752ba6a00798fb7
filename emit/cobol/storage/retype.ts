import type { DataItem } from "../../../core/analysis/model.js";
import { descendants } from "../../../core/analysis/records.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { behaviourChanges, cannotKeep } from "../messages.js";
import { builder, textPicture } from "../tree/build.js";
import type { Work } from "../work.js";
import { isOnBytes, valueForm } from "./forms.js";
import { initialBytes, startFilled } from "./initial-bytes.js";
import { leavesOf } from "./overlays.js";
import { hasForeignStorage } from "./plan.js";

/** Gives every item a standard description, and writes out the padding that the old compiler added. */
export function describeInStandard(work: Work): void {
  if (!hasForeignStorage(work)) return;
  const records = work.model.records.filter(({ section }) => section !== "register");
  const { images, shared } = work.batch.storage;
  records.flatMap(leavesOf).forEach((leaf) => startFilled(leaf, work));
  const changes = records.flatMap((record) =>
    descendants(record).map((item) => ({
      item,
      clauses: clausesOf(item, work),
      members: membersOf(item, shared.has(record.entry), work),
    })),
  );
  for (const { item, clauses, members } of changes) {
    const { entry } = item;
    for (const clause of ["picture", "usage", "sign", "sync", "syncBytes"] as const)
      delete entry[clause];
    if (images.has(entry)) delete entry.conditions;
    Object.assign(entry, clauses);
    if (members.length > 0)
      entry.children = [...members, ...item.renamings.map((renaming) => renaming.entry)];
  }
  // From here on the data means what the standard says.
  const { currency, decimalComma } = work.machine;
  work.ast.traits = {
    ...work.ast.traits,
    machine: { ...work.batch.target.machine, currency, decimalComma },
  };
}

function clausesOf(item: DataItem, work: Work): Partial<Ast.DataEntry> {
  if (item.children.length > 0) return {};
  if (work.batch.storage.images.has(item.entry)) {
    const bits = Math.ceil(item.size / 8) * 8;
    return { picture: textPicture(bits / 8), value: initialBytes([item], item.offset, bits, work) };
  }
  const { clauses, keepsSize } = valueForm(item, work.batch);
  if (item.format.kind === "float" && !keepsSize) {
    work.reportOnce(
      behaviourChanges(
        item.entry.at,
        `${item.name ?? "FILLER"} is now an IEEE number, whose precision and range differ from the old machine's`,
      ),
    );
  }
  if (item.category === "pointer" && !keepsSize) {
    work.reportOnce(
      behaviourChanges(
        item.entry.at,
        `pointers such as ${item.name ?? "FILLER"} now take the size that the new compiler gives them`,
      ),
    );
  }
  return clauses;
}

/** With `exact`, the members lie where they did, but for those before them that change size. */
function membersOf(group: DataItem, exact: boolean, work: Work): Ast.DataEntry[] {
  const { images } = work.batch.storage;
  if (!exact) return group.children.map(({ entry }) => entry);
  const keepsHalves = leavesOf(group).some((leaf) => images.has(leaf.entry) && !isOnBytes(leaf));
  if (keepsHalves && !isOnBytes(group)) return [];
  const members: Ast.DataEntry[] = [];
  const level = group.children[0]?.entry.level ?? 0;
  let end = group.offset;
  let run: DataItem[] = [];
  const padTo = (offset: number, { entry }: DataItem): void => {
    const bytes = Math.floor((offset - end) / 8);
    const filler = builder(entry).entry(level, undefined, { picture: textPicture(bytes) });
    if (run.length > 0) {
      // Their descriptions go, as they share bytes; the comments and the names stay in sight.
      const names = run.flatMap(leavesOf).flatMap(({ name }) => name ?? []);
      const comments = [
        ...run.flatMap((item) => descendants(item)).flatMap((item) => item.entry.comments ?? []),
        ` Half bytes: ${names.join(", ")}`,
      ];
      Object.assign(filler, {
        comments,
        value: initialBytes(run.flatMap(leavesOf), end, bytes * 8, work),
      });
    }
    if (bytes > 0) members.push(filler);
    run = [];
  };
  for (const child of group.children) {
    if (keepsHalves && !isOnBytes(child)) {
      if (child.redefines || group.children.some(({ redefines }) => redefines === child))
        throw new Refusal(cannotKeep(child.entry.at, "a redefinition of half bytes"));
      run.push(child);
      continue;
    }
    refuseUnevenPadding(child);
    if (!child.redefines) padTo(child.offset, child);
    members.push(child.entry);
    end = Math.max(
      end,
      child.offset + (child.entry.occurs ? child.stride * child.entry.occurs.max : child.size),
    );
  }
  if (group.children.length > 0)
    padTo(group.offset + group.size, run[0] ?? group.children[group.children.length - 1]);
  return members;
}

function refuseUnevenPadding({
  entry,
  stride,
  size,
  offset,
  redefines,
  name = "FILLER",
}: DataItem): void {
  const where = "in a record that is redefined, passed on or moved as a whole";
  if (entry.occurs && stride - size >= 8)
    throw new Refusal(
      cannotKeep(
        entry.at,
        `the padding between the elements of ${name}, ${where}`,
        "write it out as FILLER",
      ),
    );
  if (redefines && redefines.offset !== offset)
    throw new Refusal(
      cannotKeep(entry.at, `the padding before ${name}, ${where}`, "write it out as FILLER"),
    );
}
