import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { isNumber } from "../operands/classes.js";
import { type Site, type StandIn, withStandIns } from "../operands/stand-ins.js";
import { type Use, usesOf } from "../operands/uses.js";
import { type Clauses, textPicture } from "../tree/build.js";
import { contains } from "../tree/shape.js";
import type { Work } from "../work.js";

/** A reference modification, taken apart. */
interface Cut {
  whole: Ast.Reference;
  item: DataItem;
  start: Ast.Expression;
  length?: Ast.Expression;
  writes: boolean;
}

/**
 * COBOL-74 has no reference modification. The item is copied to a group whose members give the
 * part, and back if the part is changed. What this leaves is refused at the end.
 */
export function slicesByGroups(work: Work): void {
  const isSliced = (node: { kind: string }): boolean => "slice" in node && node.slice !== undefined;
  if (work.std !== "74" || !contains(work.ast.procedure, isSliced)) return;
  withStandIns(work, (use, statement) => {
    const { node, writes } = use;
    const item = work.itemOf(node);
    if (node.kind !== "reference" || !node.slice || !item || !mayCopy(use, item, statement, work))
      return false;
    const { slice, ...whole } = node;
    const cut = { whole, item, ...slice, writes };
    const [start, given] = [wholeNumber(slice.start), wholeNumber(slice.length)];
    const length = slice.length || start === undefined ? given : item.length - start + 1;
    if (start !== undefined && length !== undefined)
      return (
        start + length - 1 <= item.length && ((site) => fixedPart(cut, start, length, site, work))
      );
    if (length === undefined && !takesGroup(statement, work)) return false;
    return (site) => movingPart(cut, length, site, work);
  });
}

function wholeNumber(operand: Ast.Expression | undefined): number | undefined {
  const number = operand?.kind === "number" ? Number(operand.value) : 0;
  return Number.isInteger(number) && number > 0 ? number : undefined;
}

/** All of the item must exist, and nothing else may change it while its copy is out. */
function mayCopy(use: Use, item: DataItem, statement: Ast.Statement, work: Work): boolean {
  if (use.as === "size" || item.varyingTable || item.section === "linkage") return false;
  if (!use.writes) return true;
  // These may store into their operand and go on elsewhere, or be followed by a USE procedure.
  if (["call", "read", "return", "receive"].includes(statement.kind)) return false;
  const storage = ({ record }: DataItem): object => record.file ?? record.redefines ?? record;
  return !usesOf(statement, work).some(({ node, writes }) => {
    const other = writes && node !== use.node ? work.itemOf(node) : undefined;
    return other !== undefined && statement.kind !== "move" && storage(other) === storage(item);
  });
}

/** A part of varying length is a group, which is moved and compared without conversion. */
function takesGroup(statement: Ast.Statement, work: Work): boolean {
  const converts = ({ node, as }: Use): boolean => {
    const item = node.kind === "reference" && !node.slice ? work.itemOf(node) : undefined;
    if (statement.kind !== "move") return as === "digits" && isNumber(node, work);
    const isEnd = node === statement.source || statement.targets.some((target) => target === node);
    const isPlain = item
      ? item.category === "alphanumeric" || item.category === "group"
      : node.kind !== "number";
    return isEnd && !isPlain;
  };
  return statement.kind !== "unstring" && !usesOf(statement, work).some(converts);
}

/** A work group with these members, one for each operand of the statement that needs such. */
function groupOf(
  hint: string,
  members: [suffix: string | undefined, clauses: Clauses][],
  { b, turn }: Site,
  work: Work,
): Ast.Reference[] {
  const shape = JSON.stringify([hint, members], (field, value: unknown) =>
    field === "at" ? 0 : value,
  );
  const key = `${shape} ${turn(shape)}`;
  const names = members.map(
    ([suffix]) => suffix && work.once(`${key}${suffix}`, () => work.fresh(hint, suffix)),
  );
  const children = members.map(([, clauses], place) => work.b.entry(5, names[place], clauses));
  const group = work.once(key, () => work.declare(work.fresh(hint, "-COPY"), { children }).name);
  return [group, ...names].flatMap((name) => (name ? [b.item(name)] : []));
}

function fixedPart(cut: Cut, start: number, length: number, site: Site, work: Work): StandIn {
  const { whole, item, writes } = cut;
  const lengths = [start - 1, length, item.length - (start - 1) - length];
  const members = lengths.flatMap((count, place): [string | undefined, Clauses][] =>
    count > 0 ? [[place === 1 ? "-PART" : undefined, { picture: textPicture(count) }]] : [],
  );
  const [group, part] = groupOf(whole.name, members, site, work);
  const { b } = site;
  return {
    operand: part,
    before: [b.move(whole, group)],
    after: writes ? [b.move(group, whole)] : [],
  };
}

function movingPart(cut: Cut, length: number | undefined, site: Site, work: Work): StandIn {
  const { whole, item, writes } = cut;
  const { b, temporary } = site;
  const table = (hint: string, occurs: Ast.DataEntry["occurs"]): Ast.Reference[] =>
    groupOf(hint, [["-CHARACTER", { picture: "X", occurs }]], site, work);
  const [group, character] = table(whole.name, { max: item.length });
  const start = temporary("PART-START", { picture: "9(9)" });
  const before: Ast.Statement[] = [b.move(whole, group), b.compute(start, cut.start)];
  const after: Ast.Statement[] = writes ? [b.move(group, whole)] : [];
  if (length === 1) return { operand: b.item(character.name, start), before, after };

  const count = temporary("PART-LENGTH", { picture: "9(9)" });
  const [part, partCharacter] = table(
    "PART",
    length === undefined ? { min: 1, max: item.length, dependingOn: count } : { max: length },
  );
  const place = work.scratch("PART-PLACE", { picture: "9(9)" });
  const inWhole = b.item(character.name, b.formula(b.formula(start, "+", place), "-", 1));
  const inPart = b.item(partCharacter.name, place);
  const copied = (from: Ast.Reference, to: Ast.Reference): Ast.Statement =>
    b.count(place, 1, count, [b.move(from, to)]);
  before.push(
    b.compute(count, cut.length ?? b.formula(item.length + 1, "-", start)),
    copied(inWhole, inPart),
  );
  if (writes) after.unshift(copied(inPart, inWhole));
  if (length === undefined) return { operand: part, before, after };

  const text = temporary("PART-TEXT", { picture: textPicture(length) });
  return {
    operand: text,
    before: [...before, b.move(part, text)],
    after: writes ? [b.move(text, part), ...after] : [],
  };
}
