import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Paths, type Point } from "../flow/paths.js";
import { startChanges } from "../messages.js";
import { type Use, usesOf } from "../operands/uses.js";
import { eachStatement } from "../tree/shape.js";
import type { Work } from "../work.js";
import { isZoned } from "./forms.js";
import { leavesOf } from "./overlays.js";

/** The statements that use an elementary item, by its own name or by that of a group. */
interface Accesses {
  writes: Set<Point>;
  /** The statements that reach all its occurrences at once. */
  whole: Set<Point>;
  /** Reads of its value. */
  asNumber: Point[];
  asBytes: Point[];
  /** The statements that fill it with spaces. */
  blanked: Point[];
}

/** Finds the numbers that a program can read while they hold spaces. */
export class Blanks {
  private readonly accesses = new Map<DataItem, Accesses>();
  private graph: Paths | undefined;

  constructor(private readonly work: Work) {
    eachStatement(work.ast, (statement) => this.note(statement));
  }

  /** Items that are read as numbers after MOVE SPACES, with no store in between. */
  readAfterFill(): DataItem[] {
    return [...this.accesses].flatMap(([leaf, { writes, asNumber, blanked }]) => {
      if (blanked.length === 0 || asNumber.length === 0) return [];
      const reached = this.paths.reached(
        blanked.flatMap((point) => this.paths.after(point)),
        (point) => writes.has(point),
      );
      return asNumber.some((point) => reached.has(point)) ? [leaf] : [];
    });
  }

  /**
   * Items without VALUE whose first content can show, where that is not a zero. A DISPLAY number
   * of spaces counts as zero, so only its bytes tell. To keep the first content of a table or of
   * another number costs much, so where a store is likely to come first there is only a warning.
   */
  readUnset(): DataItem[] {
    if (this.work.machine.fill === "by-category") return [];
    return [...this.accesses].flatMap(([leaf, accesses]) => {
      const chance = startsUnset(leaf) ? this.chanceOfUnset(leaf, accesses) : "none";
      if (chance === "slight")
        this.work.reportOnce(startChanges(leaf.entry.at, leaf.name ?? "FILLER"));
      return chance === "good" ? [leaf] : [];
    });
  }

  private chanceOfUnset(leaf: DataItem, accesses: Accesses): "none" | "slight" | "good" {
    const { paths } = this;
    const { writes, whole, asNumber, asBytes } = accesses;
    const reads = isZoned(leaf) ? asBytes : [...asNumber, ...asBytes];
    if (reads.length === 0) return "none";
    const isTable = leaf.tables.length > 0;
    const fillsAll = (point: Point): boolean => writes.has(point) && (!isTable || whole.has(point));
    const unset = paths.reached([paths.entry], fillsAll);
    const exposed = reads.filter((point) => unset.has(point));
    if (exposed.length === 0) return "none";
    if (
      leaf.format.kind === "characters" &&
      (!isTable || exposed.some((point) => whole.has(point)))
    )
      return "good";
    // A GLOBAL item has most likely been set by the program that declares it.
    if (leaf.program !== this.work.model) return "slight";

    const early = isTable ? paths.reached([paths.entry], (point) => writes.has(point)) : unset;
    const first = reads.filter((point) => early.has(point));
    // A total that nothing clears is first stored into by the statement that reads it.
    const stores = [...writes].filter((point) => !reads.includes(point));
    const late = paths.reached(stores.flatMap((point) => paths.after(point)));
    return first.some((point) => !late.has(point)) ? "good" : "slight";
  }

  private get paths(): Paths {
    return (this.graph ??= new Paths(this.work.model));
  }

  private of(leaf: DataItem): Accesses {
    const known = this.accesses.get(leaf) ?? {
      writes: new Set<Point>(),
      whole: new Set<Point>(),
      asNumber: [],
      asBytes: [],
      blanked: [],
    };
    this.accesses.set(leaf, known);
    return known;
  }

  private note(statement: Ast.Statement): void {
    const { model } = this.work;
    const spaces =
      statement.kind === "move" &&
      statement.source.kind === "figurative" &&
      statement.source.name === "space";
    for (const use of usesOf(statement, this.work)) {
      const meaning = use.as === "size" ? undefined : this.work.meaningOf(use.node);
      const item = meaning?.kind === "condition" ? meaning.item : meaning;
      if (item?.kind !== "item") continue;
      const byName =
        meaning?.kind === "condition" ||
        ("corresponding" in statement && statement.corresponding === true);
      for (const leaf of numbersIn(item)) {
        this.noteUse(this.of(leaf), statement, byName ? { ...use, as: "number" } : use, spaces);
        if (item.tables.length === 0) this.of(leaf).whole.add(statement);
      }
    }
    if (statement.kind === "read" || statement.kind === "return") {
      for (const leaf of model.file(statement.file).records.flatMap(numbersIn))
        this.of(leaf).writes.add(statement);
    }
  }

  private noteUse(
    accesses: Accesses,
    statement: Ast.Statement,
    { reads, writes, as }: Use,
    spaces: boolean,
  ): void {
    // A called program is taken to fill what it is given.
    if (reads && statement.kind !== "call")
      (as === "number" ? accesses.asNumber : accesses.asBytes).push(statement);
    if (writes) accesses.writes.add(statement);
    if (writes && spaces) accesses.blanked.push(statement);
  }
}

function numbersIn(item: DataItem): DataItem[] {
  return leavesOf(item).filter(
    ({ category }) => category.startsWith("numeric") || category === "alphanumeric-edited",
  );
}

export function startsUnset(item: DataItem): boolean {
  const { entry, redefines, parent, section } = item;
  if (
    entry.value ||
    redefines ||
    entry.external ||
    (section !== "working-storage" && section !== "local-storage")
  )
    return false;
  return !parent || startsUnset(parent);
}
