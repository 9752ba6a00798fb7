import type * as Ast from "../../core/ast/index.js";
import { rewrite } from "../../core/ast/walk.js";
import { itemLookup } from "../common/lookup.js";
import { inPlaceOf, move, when } from "../common/nodes.js";
import { Supplied } from "../common/supplied.js";
import { copyOf } from "../standard/conditions.js";
import type { Parsing } from "../standard/parsing.js";

/**
 * The manual's example VIDEO has `GO TO ... DEPENDING ON` a PIC X item. Its digits choose the
 * target, and any other text chooses none.
 */
export function textChoosesByItsDigits(program: Ast.Program, p: Parsing): void {
  const itemOf = itemLookup(program);
  const supplied = new Supplied(program, p);
  rewrite(program.procedure, {
    "go-to"(node) {
      const { dependingOn: subject, targets, at } = node;
      if (subject?.kind !== "reference" || itemOf(subject)?.category !== "alphanumeric")
        return node;
      const choice = (): Ast.Reference =>
        supplied.item("CHOICE-AS-NUMBER", at, { picture: "9(15)" });
      const jump: Ast.GoTo = { kind: "go-to", targets, dependingOn: choice(), at };
      const isDigits: Ast.ClassTest = { kind: "class-test", subject, test: "numeric", at };
      return inPlaceOf(node, [when(isDigits, move(copyOf(subject), choice(), at), jump)]);
    },
  });
}
