import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { LayoutError, parsePicture } from "../../../core/runtime/data/layout/index.js";
import { cannotKeep } from "../messages.js";
import { itemsOf } from "../operands/references.js";
import { withStandIns } from "../operands/stand-ins.js";
import { initialBytes } from "../storage/initial-bytes.js";
import { hasForeignStorage } from "../storage/plan.js";
import type { Builder } from "../tree/build.js";
import type { Work } from "../work.js";
import { nameEachItem } from "./shorthands.js";

/** A character that standard editing stores at a place, counted from 1, and the one that is wanted there. */
interface Patch {
  place?: number;
  stored: string;
  wanted: string;
}

interface Editing {
  picture: string;
  patches: Patch[];
}

const STANDARD_INSERTIONS = "B0/,.";
const PLACEHOLDER = "/";

/** Editing that the standard lacks is done with `/`, `$` and the usual point, which are then replaced. */
export function editAsBefore(work: Work): void {
  if (!hasForeignStorage(work)) return;
  const editings = new Map<Ast.DataEntry, Editing>();
  for (const item of itemsOf(work.model)) {
    // The asterisks win, and the standard forbids the pair.
    if (item.entry.blankWhenZero && item.picture?.symbols.includes("*"))
      delete item.entry.blankWhenZero;
    const editing =
      item.category.endsWith("edited") && !item.renames ? editingOf(item, work) : undefined;
    if (!editing) continue;
    editings.set(item.entry, editing);
    if (item.category === "numeric-edited")
      item.entry.value ??= initialBytes([item], item.offset, item.size, work);
  }
  refuseInReportsAndScreens(work);
  if (editings.size === 0) return;
  nameEachItem(work, ({ entry }) => editings.has(entry), [
    "corresponding",
    "initialize",
    "transfers",
  ]);
  withStandIns(work, ({ node, as, reads, writes }, statement) => {
    const item = work.itemOf(node);
    const patches = item && editings.get(item.entry)?.patches;
    if (!patches || node.kind !== "reference" || node.slice) return false;
    const fromGroup =
      statement.kind === "move" && work.itemOf(statement.source)?.category === "group";
    const edits =
      item.category === "numeric-edited" ? as === "number" : writes && !reads && !fromGroup;
    if (!edits) return false;
    return ({ b }) => {
      const undone = patches.map(({ place, stored, wanted }) => ({
        place,
        stored: wanted,
        wanted: stored,
      }));
      return {
        operand: node,
        before: reads ? patched(node, undone, b) : [],
        after: patched(node, patches, b),
      };
    };
  });
  for (const [entry, { picture }] of editings) entry.picture = picture;
}

function editingOf(item: DataItem, { machine }: Work): Editing | undefined {
  const { symbols = "", positions } = item.picture ?? {};
  const inserted =
    positions?.map(({ role, symbol }) => (role === "insertion" ? symbol : "")) ??
    Array.from(symbols, (symbol) => ("AX9".includes(symbol) ? "" : symbol));
  const foreign = inserted.flatMap((symbol, place) =>
    symbol && !STANDARD_INSERTIONS.includes(symbol)
      ? [{ place: place + 1, stored: PLACEHOLDER, wanted: symbol }]
      : [],
  );
  const isUniform =
    positions !== undefined &&
    !inserted.includes(PLACEHOLDER) &&
    foreign.every(({ wanted }) => wanted === foreign[0].wanted) &&
    !(foreign[0]?.wanted === "-" && item.picture?.signed);
  const patches: Patch[] = isUniform
    ? foreign.slice(0, 1).map(({ stored, wanted }) => ({ stored, wanted }))
    : foreign;
  const {
    currency,
    editedCurrency = currency,
    decimalComma,
    editedDecimalComma = decimalComma,
  } = machine;
  if (positions && editedCurrency !== currency && symbols.includes(currency))
    patches.push({ stored: currency, wanted: editedCurrency });
  if (positions && editedDecimalComma !== decimalComma && /[.,]/.test(symbols))
    patches.push({ stored: ".", wanted: "," }, { stored: ",", wanted: "." });
  if (patches.length === 0) return undefined;
  let place = 0;
  const spelled = Array.from(symbols, (symbol) => {
    if (symbol === "V" || symbol === "P") return symbol;
    place++;
    return foreign.some((patch) => patch.place === place) ? PLACEHOLDER : symbol;
  });
  const picture = spelled
    .join("")
    .replaceAll(/(.)\1{4,}/g, (run, symbol: string) => `${symbol}(${run.length})`);
  return { picture: foreign.length > 0 ? picture : (item.entry.picture ?? picture), patches };
}

function patched(item: Ast.Reference, patches: Patch[], b: Builder): Ast.Statement[] {
  const replacement = ({ stored, wanted }: Patch): Ast.Replacement => ({
    mode: "all",
    pattern: b.text(stored),
    by: b.text(wanted),
  });
  const everywhere = patches.filter(({ place }) => place === undefined);
  return [
    ...patches.flatMap((patch) =>
      patch.place === undefined
        ? []
        : [b.replace(b.slice(item, patch.place, 1), replacement(patch))],
    ),
    ...(everywhere.length > 0 ? [b.replace(item, ...everywhere.map(replacement))] : []),
  ];
}

/** No statement can follow the editing that a report or a screen does. */
function refuseInReportsAndScreens({ ast, machine, batch }: Work): void {
  const {
    currency,
    decimalComma,
    editedCurrency = currency,
    editedDecimalComma = decimalComma,
  } = machine;
  const check = ({ picture, at }: Ast.ReportEntry | Ast.ScreenEntry): void => {
    if (picture === undefined) return;
    const refusal = new Refusal(
      cannotKeep(at, `the editing of PICTURE ${picture} in a report or a screen`),
    );
    if (
      (editedCurrency !== currency && picture.includes(currency)) ||
      (editedDecimalComma !== decimalComma && /[.,]/.test(picture))
    )
      throw refusal;
    try {
      parsePicture(picture, { ...batch.target.machine, currency, decimalComma });
    } catch (thrown) {
      throw thrown instanceof LayoutError ? refusal : thrown;
    }
  };
  walk(ast.data, { "report-entry": check, "screen-entry": check });
}
