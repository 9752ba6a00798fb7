import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { measure, type Measure } from "../operands/classes.js";
import { usesOf } from "../operands/uses.js";
import { formulaOf } from "../rewrites/formulas.js";
import { builder } from "../tree/build.js";
import { eachStatement, isArithmetic } from "../tree/shape.js";
import type { Work } from "../work.js";
import { bitsOf, isWide } from "./forms.js";

/** How often each statement is taken to run. A total that overflows only later is not guarded. */
export const ROUNDS = 100;

/** What a statement stores into one of its receivers, where that is a number. */
export function storedBy(
  statement: Ast.Statement,
  receiver: Ast.Expression,
): Ast.Expression | undefined {
  if (statement.kind === "move") return statement.source;
  if (!isArithmetic(statement) || receiver.kind !== "reference") return undefined;
  return statement.kind === "divide" && statement.remainder?.item === receiver
    ? statement.divisor
    : formulaOf(statement, builder(statement), receiver);
}

/** How large the binary items of a program get, judged by all that is stored into them. */
export class Estimates {
  private readonly bounds = new Map<Ast.DataEntry, number>();

  constructor(private readonly work: Work) {
    const stores: [DataItem, Ast.Expression][] = [];
    eachStatement(work.ast, (statement) => {
      for (const { node, writes } of usesOf(statement, work)) {
        const item = work.itemOf(node);
        if (!writes || !isWide(item)) continue;
        const value = storedBy(statement, node);
        if (value) stores.push([item, value]);
        else this.raise(item, Math.min(declaredBound(item), limitOf(item) / 2));
      }
    });
    for (let round = 0, grown = true; grown && round < ROUNDS; round++) {
      grown = stores
        .map(([item, value]) => this.raise(item, this.measure(value).bound))
        .includes(true);
    }
  }

  measure(value: Ast.Expression): Measure {
    const measured =
      value.kind === "function" && value.name.includes("LENGTH") && this.work.itemOf(value.args[0]);
    if (measured) return { bound: measured.length, scale: 0, signed: false };
    return measure(value, this.work, (item) =>
      isWide(item) ? this.boundOf(item) : this.work.bounds.get(item.name),
    );
  }

  private boundOf(item: DataItem): number {
    const { entry, section, record } = item;
    const outside =
      section === "file" ||
      section === "linkage" ||
      this.work.batch.storage.shared.has(record.entry);
    const first = entry.value?.kind === "number" ? Math.abs(Number(entry.value.value)) : 0;
    return this.bounds.get(entry) ?? Math.max(first, outside ? declaredBound(item) : 0);
  }

  private raise(item: DataItem, bound: number): boolean {
    const [before, after] = [this.boundOf(item), Math.min(bound, limitOf(item))];
    if (after > before) this.bounds.set(item.entry, after);
    return after > before;
  }
}

/** The largest value that the storage of a binary item holds. */
export function limitOf(item: DataItem): number {
  return (2 ** bitsOf(item) - 1) / 10 ** (item.picture?.scale ?? 0);
}

function declaredBound(item: DataItem): number {
  const { digits = 0, scale = 0 } = item.picture ?? {};
  return Math.min((10 ** digits - 1) / 10 ** scale, limitOf(item));
}
