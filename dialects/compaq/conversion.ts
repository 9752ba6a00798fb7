import type { DataItem } from "../../core/analysis/model.js";
import type * as Ast from "../../core/ast/index.js";
import { rewrite } from "../../core/ast/walk.js";
import { itemLookup } from "../common/lookup.js";
import { inPlaceOf, move } from "../common/nodes.js";
import { Supplied } from "../common/supplied.js";
import type { Parsing } from "../standard/parsing.js";

/** The operands of DISPLAY ... WITH CONVERSION. */
const converted = new WeakSet<Ast.Expression>();

export function markConverted(operand: Ast.Expression): void {
  converted.add(operand);
}

/** `DISPLAY N WITH CONVERSION` is `MOVE N TO N-SHOWN. DISPLAY N-SHOWN`, which is an edited item. */
export function editConvertedNumbers(program: Ast.Program, p: Parsing): void {
  const lookup = itemLookup(program);
  const supplied = new Supplied(program, p);
  const point = program.traits.machine.decimalComma ? "," : ".";
  /** The picture of each edited item, by its hint. */
  const pictures = new Map<string, string>();
  rewrite(program.procedure, {
    display(node) {
      const moves: Ast.Move[] = [];
      const taken = new Set<string>();
      node.operands = node.operands.map((operand) => {
        if (operand.kind !== "reference" || operand.slice || !converted.has(operand))
          return operand;
        const item = lookup(operand);
        if (item?.category !== "numeric") return operand;
        const picture = readablePicture(item, point);
        let hint = `${operand.name}-SHOWN`;
        while (taken.has(hint) || (pictures.get(hint) ?? picture) !== picture) hint += "-TOO";
        taken.add(hint);
        pictures.set(hint, picture);
        moves.push(move(operand, supplied.item(hint, operand.at, { picture }), node.at));
        return supplied.item(hint, operand.at, { picture });
      });
      return moves.length > 0 ? inPlaceOf(node, [...moves, node]) : undefined;
    },
  });
}

/** A place for the sign, spaces for leading zeros, and a point where there are decimals. */
function readablePicture({ picture, format, size }: DataItem, point: string): string {
  if (!picture) return `-(18)9${point}9(9)`;
  const { signed, scale } = picture;
  // A binary item holds all that its bytes do, and none of that may be hidden.
  const fillsStorage = format.kind === "binary" && format.range === "storage";
  const held = String(2n ** BigInt(signed ? size - 1 : size)).length;
  const digits = fillsStorage ? Math.max(held, picture.digits) : picture.digits;
  const leading = Math.max(0, digits - scale - 1) + (signed ? 1 : 0);
  const blanks = leading > 0 ? `${signed ? "-" : "Z"}(${leading})` : "";
  return `${blanks}9${scale > 0 ? `${point}9(${scale})` : ""}`;
}
