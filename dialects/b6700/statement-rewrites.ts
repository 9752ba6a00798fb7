/** Statements that are written as in the standard, but mean something else. */
import type * as Ast from "../../core/ast/index.js";
import { rewrite, walk } from "../../core/ast/walk.js";
import { Items } from "../common/items.js";
import { inPlaceOf, number, reference, sliced } from "../common/nodes.js";
import { copyOf } from "../standard/conditions.js";
import type { Parsing } from "../standard/parsing.js";
import { declared } from "./declared.js";

/** SEARCH ALL goes through the table from its first element, in whatever order that is. */
export function searchSerially(program: Ast.Program, p: Parsing): void {
  if (!p.mentions("SEARCH")) return;
  const items = new Items(program);
  rewrite(program.procedure, {
    search: (search) => {
      const { all, table, at } = search;
      const [index] = items.find(table)?.entry.occurs?.indexes ?? [];
      if (!all || !index) return undefined;
      delete search.all;
      const start: Ast.SetValue = {
        kind: "set",
        targets: [reference(index, at)],
        operation: "to",
        value: number(1, at),
        at,
      };
      return inPlaceOf(search, [start, search]);
    },
  });
}

/** An item with `SIZE ... DEPENDING ON N`, or `PIC L... DEPENDING ON N`, is `ITEM (1:N)` in each use. */
export function sliceVariableItems(program: Ast.Program, p: Parsing): void {
  const { lengths } = declared(p);
  if (lengths.size === 0) return;
  const items = new Items(program);
  const whole = new Set<Ast.Expression | undefined>();
  const keep = (...operands: (Ast.Expression | undefined)[]): void =>
    operands.forEach((operand) => whole.add(operand));
  walk(program.procedure.sections, {
    write: ({ record }) => keep(record),
    rewrite: ({ record }) => keep(record),
    release: ({ record }) => keep(record),
    search: ({ table }) => keep(table),
    sort: ({ keys }) => keep(...keys.map(({ item }) => item)),
    service: ({ args }) => keep(...args),
    move: ({ corresponding, source, targets }) =>
      corresponding ? keep(source, ...targets) : undefined,
    add: ({ corresponding, operands, receivers }) =>
      corresponding ? keep(operands[0], receivers[0].item) : undefined,
    subtract: ({ corresponding, operands, receivers }) =>
      corresponding ? keep(operands[0], receivers[0].item) : undefined,
    reference: (use) => {
      const entry = whole.has(use) ? undefined : items.find(use)?.entry;
      const length = entry && lengths.get(entry);
      if (length) use.slice = sliced(use, 1, copyOf(length)).slice;
    },
  });
}
