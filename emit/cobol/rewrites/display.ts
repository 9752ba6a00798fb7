import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { cannotKeep } from "../messages.js";
import { measure } from "../operands/classes.js";
import { type Site, type StandIn, withStandIns } from "../operands/stand-ins.js";
import { bitsOf, digitsOf, isWide, isZoned, valueForm } from "../storage/forms.js";
import { isImage } from "../storage/images.js";
import { hasForeignStorage } from "../storage/plan.js";
import { type Clauses, numberPicture } from "../tree/build.js";
import { contains } from "../tree/shape.js";
import type { Batch, Work } from "../work.js";

/** How DISPLAY writes a number is the compiler's choice, so the old form is made in a work item. */
export function showNumbersAsBefore(work: Work): void {
  if (!hasForeignStorage(work)) return;
  withStandIns(work, ({ node, as }, statement) => {
    if (as !== "shown" || statement.kind !== "display") return false;
    const point = work.machine.decimalComma ? "," : ".";
    if (node.kind === "number")
      return ({ b }) => ({ operand: b.text(node.value.replace(".", point)) });
    if (node.kind !== "reference" && node.kind !== "figurative")
      return (site) => asCalculated(node, site, work);
    const item = work.itemOf(node);
    if (item?.category === "index")
      throw new Refusal(cannotKeep(node.at, "the DISPLAY of an index"));
    if (item?.category !== "numeric" || node.kind !== "reference" || showsAlike(item, work))
      return false;
    if (item.format.kind === "float")
      throw new Refusal(
        cannotKeep(
          node.at,
          "the DISPLAY of a floating-point item",
          "move it to an edited item first",
        ),
      );
    const style = work.machine.shownNumbers;
    return (site) =>
      style === "raw" || style === "stored"
        ? asStored(node, item, site, work)
        : asEdited(node, item, site, work);
  });
}

function showsAlike(item: DataItem, work: Work): boolean {
  const { shownNumbers: style } = work.machine;
  const { signed = false, scale = 0 } = item.picture ?? {};
  // The size of a register, such as LINE-COUNTER, is the compiler's choice.
  if (isWide(item) || item.format.kind === "float" || item.section === "register") return false;
  if (style === "pointed") return !isImage(item, work) || scale === 0;
  return !signed && scale === 0 && (isZoned(item) || style !== "raw");
}

/** A group shows the characters of the one item in it. */
function viewed(
  name: string,
  clauses: Clauses,
  { b, turn }: Site,
  work: Work,
): { group: Ast.Reference; inner: Ast.Reference; entry?: Ast.DataEntry } {
  const key = JSON.stringify(["view", name, clauses, turn(`${name} view`)]);
  let entry: Ast.DataEntry | undefined;
  const inner = work.once(key, () => work.fresh(name, "-DIGITS"));
  const group = work.once(
    `${key} group`,
    () =>
      work.declare(work.fresh(name, "-SHOWN"), {
        children: [(entry = work.b.entry(5, inner, clauses))],
      }).name,
  );
  return { group: b.item(group), inner: b.item(inner), entry };
}

/** Under COBOL-74 a part is taken from a copy, which cannot be made of a parameter. */
function maySlice({ section }: DataItem, { std }: Work): boolean {
  return section !== "register" && (std !== "74" || section !== "linkage");
}

function asStored(node: Ast.Reference, item: DataItem, site: Site, work: Work): StandIn {
  const { b } = site;
  const { digits = 0, scale = 0, signed = false } = item.picture ?? {};
  const asItIs = isZoned(item) || work.machine.shownNumbers === "raw";
  if (
    isZoned(item) &&
    maySlice(item, work) &&
    (isImage(item, work) || valueForm(item, work.batch).native)
  )
    return { operand: b.slice(node, 1) };
  const clauses = asItIs
    ? { picture: item.entry.picture, usage: item.usage, sign: item.sign }
    : { picture: numberPicture(digits, scale, signed) };
  const { group, inner, entry } = viewed(node.name, clauses, site, work);
  const overpunched =
    signed &&
    !(asItIs && item.placement.sign?.separate) &&
    work.machine.overpunch !== work.batch.target.machine.overpunch;
  if (entry && (asItIs && !isZoned(item) ? !valueForm(item, work.batch).native : overpunched))
    work.batch.storage.images.add(entry);
  return { operand: group, before: [b.move(node, inner)] };
}

function asEdited(node: Ast.Reference, item: DataItem, site: Site, work: Work): StandIn {
  const { b, temporary } = site;
  const { shownNumbers: style, decimalComma } = work.machine;
  const { scale = 0, signed = false, symbols = "" } = item.picture ?? {};
  if (isZoned(item) && !signed && style !== "pointed" && maySlice(item, work))
    return { operand: b.slice(node, 1) };
  const least = shownDigits(item, work);
  const spare = Math.max(0, digitsOf(item, work.batch) - least);
  const trails =
    style === "trailing-sign" ||
    (item.placement.sign?.separate === true && item.placement.sign.place === "trailing");
  const mark = !signed ? "" : style === "pointed" && !symbols.startsWith("S") ? "-" : "+";
  const nines = numberPicture(least, scale, false);
  if (style === "pointed" && (scale < 0 || scale > least))
    throw new Refusal(cannotKeep(node.at, "the DISPLAY of this item, whose PICTURE has P"));
  const body = style === "pointed" ? nines.replace("V", decimalComma ? "," : ".") : nines;
  const run = (symbol: string, count: number): string =>
    count > 2 ? `${symbol}(${count})` : symbol.repeat(count);
  const picture = trails || !mark ? run("Z", spare) + body + mark : run(mark, spare + 1) + body;
  if (!mark && spare === 0 && style !== "pointed") {
    const { group, inner } = viewed(node.name, { picture }, site, work);
    return { operand: group, before: [b.move(node, inner)] };
  }
  const edited = temporary(node.name, { picture }, "-SHOWN");
  if (spare === 0 && mark !== "-") return { operand: edited, before: [b.move(node, edited)] };
  // A value beyond the picture shows all its digits, so the length varies.
  return withoutLeadingSpaces(edited, b.move(node, edited), site);
}

/** The value of a function shows with no more digits than it has. */
function asCalculated(node: Ast.Expression, site: Site, work: Work): StandIn {
  if (measure(node, work).scale !== 0) {
    throw new Refusal(
      cannotKeep(
        node.at,
        "the DISPLAY of a calculated fraction",
        "compute it into an edited item first",
      ),
    );
  }
  const edited = site.temporary("NUMBER-SHOWN", { picture: "-(18)9" });
  return withoutLeadingSpaces(edited, site.b.compute(edited, node), site);
}

function withoutLeadingSpaces(
  edited: Ast.Reference,
  filled: Ast.Statement,
  { b, temporary }: Site,
): StandIn {
  const first = temporary("FIRST-SHOWN", { picture: "99" });
  const tallying: Ast.Tally[] = [
    { counter: first, mode: "leading", pattern: b.figurative("space") },
  ];
  const count: Ast.Inspect = { kind: "inspect", subject: edited, tallying, at: b.at };
  return { operand: b.slice(edited, first), before: [filled, b.move(1, first), count] };
}

function shownDigits(item: DataItem, work: Work): number {
  const wholeStorage =
    isWide(item) &&
    item.format.kind === "binary" &&
    item.format.bytePictures &&
    work.machine.shownNumbers === "leading-sign";
  return wholeStorage ? Math.ceil(bitsOf(item) * Math.log10(2)) : (item.picture?.digits ?? 0);
}

/**
 * Where DISPLAY starts a line and does not end one, NO ADVANCING goes on after the text before it.
 * Each line is then ended by the DISPLAY that follows, or at the end of the run.
 */
export function startLinesFirst(batch: Batch): void {
  const programs = batch.programs.filter(({ machine }) => machine.newLine === "before");
  const continues = programs.some(({ ast }) =>
    contains(
      ast.procedure,
      (node) => node.kind === "display" && node.stream === "output" && node.noAdvancing === true,
    ),
  );
  for (const work of continues ? programs : []) {
    const open = work.declare(work.fresh("LINE-IS-OPEN"), { picture: "X", external: true });
    work.rewrite((statement, b) => {
      const endLine = b.if(b.is(open, "=", "Y"), [b.display("output", b.figurative("space"))]);
      if (statement.kind === "end" && statement.verb === "stop-run") return [endLine, statement];
      if (statement.kind !== "display" || statement.stream !== "output") return undefined;
      return [
        ...(statement.noAdvancing ? [] : [endLine]),
        { ...statement, noAdvancing: true },
        b.move("Y", open),
      ];
    });
    work.source.forgetAnalysis();
  }
}
