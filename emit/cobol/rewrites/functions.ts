import type * as Ast from "../../../core/ast/index.js";
import { rewrite, walk } from "../../../core/ast/walk.js";
import { isNumber } from "../operands/classes.js";
import { type Site, type StandIn, withStandIns } from "../operands/stand-ins.js";
import { type Builder, builder } from "../tree/build.js";
import { contains } from "../tree/shape.js";
import type { Work } from "../work.js";
import { pictureFor, writeOutExponents } from "./formulas.js";

type Definition = (b: Builder, ...args: Ast.Expression[]) => Ast.Expression;

const E = "2.71828182845904524";

const extensions: Record<string, Definition> = {
  "LENGTH-AN": (b, item) => b.apply("LENGTH", item),
};

const laterThan85: Record<string, Definition> = {
  ABS: (b, x) => b.apply("MAX", x, b.formula(0, "-", x)),
  SIGN: (b, x) => b.formula(b.apply("ORD-MAX", 0, x), "-", b.apply("ORD-MIN", 0, x)),
  "FRACTION-PART": (b, x) => b.formula(x, "-", b.apply("INTEGER-PART", x)),
  "BYTE-LENGTH": (b, item) => b.apply("LENGTH", item),
  EXP: (b, x) => b.formula(b.number(E), "**", x),
  EXP10: (b, x) => b.formula(10, "**", x),
  E: (b) => b.number(E),
  PI: (b) => b.number("3.14159265358979324"),
};

const laterThan74: Record<string, Definition> = {
  REM: (b, x, y) =>
    b.formula(x, "-", b.formula(y, "*", b.apply("INTEGER-PART", b.formula(x, "/", y)))),
  MOD: (b, x, y) => b.formula(x, "-", b.formula(y, "*", b.apply("INTEGER", b.formula(x, "/", y)))),
  SQRT: (b, x) => b.formula(x, "**", b.number("0.5")),
  SIGN: (b, x) => b.apply("SIGN", x),
};

/** Functions that the standard at hand lacks are written in terms of those that it has. */
export function defineLaterFunctions(work: Work): void {
  const { std } = work;
  const definitions = {
    ...extensions,
    ...(std === "2014" ? {} : laterThan85),
    ...(std === "74" ? laterThan74 : {}),
  };
  const parts = [work.ast.data, work.ast.procedure];
  let isNeeded = false;
  walk(parts, {
    number: writeOutExponents,
    function: ({ name }) => void (isNeeded ||= name in definitions),
  });
  if (!isNeeded) return;
  rewrite(parts, {
    function: (node) => {
      const repeatable = !contains(
        node.args,
        (part) => part.kind === "function" && part.name === "RANDOM",
      );
      return repeatable ? definitions[node.name]?.(builder(node), ...node.args) : undefined;
    },
  });
}

/** COBOL-74 has no functions at all. The simple ones become statements before their use. */
export function computeFunctionsByStatements(work: Work): void {
  if (work.std !== "74") return;
  withStandIns(work, ({ node }) => {
    if (node.kind !== "function" || contains(node.args, ({ kind }) => kind === "every-element"))
      return false;
    const [first] = node.args;
    switch (node.name) {
      case "LENGTH": {
        const item = work.itemOf(first);
        const fixed = first.kind === "reference" && !first.slice && !item?.varyingTable;
        const length = first.kind === "text" ? first.value.length : fixed && item?.length;
        return length ? ({ b }) => ({ operand: b.number(length) }) : false;
      }
      case "INTEGER":
      case "INTEGER-PART":
      case "SIGN":
        return (site) => whole(node, site);
      case "ORD":
      case "CHAR": {
        const isNative = !work.outermost.ast.environment.collatingSequence && !node.slice;
        return isNative && ((site) => byCode(node, site, work));
      }
      case "MAX":
      case "MIN": {
        const picture = isNumber(node, work) && pictureFor(node, work);
        return picture ? (site) => extreme(node, picture, site) : false;
      }
      default:
        return false;
    }
  });
}

function whole({ name, args: [x] }: Ast.FunctionCall, { b, temporary }: Site): StandIn {
  const value = temporary("WHOLE-PART", { picture: "S9(18)" });
  if (name === "SIGN") {
    return {
      operand: value,
      before: b.choose(
        [
          [b.is(x, ">", 0), [b.move(1, value)]],
          [b.is(x, "<", 0), [b.move(-1, value)]],
        ],
        [b.move(0, value)],
      ),
    };
  }
  const down = name === "INTEGER" ? [b.if(b.is(value, ">", x), [b.subtract(1, value)])] : [];
  return { operand: value, before: [b.compute(value, x), ...down] };
}

/** The low byte of a binary item is the character with that code. */
function byCode(
  { name, args: [x] }: Ast.FunctionCall,
  { b, temporary }: Site,
  work: Work,
): StandIn {
  const code = work.scratch("CHARACTER-CODE", { picture: "9(4)", usage: "binary" });
  const low = b.item(
    work.once("low byte", () => {
      const children = [undefined, work.fresh("CODED-CHARACTER")].map((own) =>
        work.b.entry(5, own, { picture: "X" }),
      );
      work.declare(work.fresh("CODE-BYTES"), { redefines: code.name, children });
      return children[1].name ?? "";
    }),
  );
  if (name === "CHAR") {
    const character = temporary("CHARACTER-FOUND", { picture: "X" });
    return {
      operand: character,
      before: [b.compute(code, b.formula(x, "-", 1)), b.move(low, character)],
    };
  }
  const ordinal = temporary("ORDINAL-FOUND", { picture: "999" });
  return {
    operand: ordinal,
    before: [b.move(0, code), b.move(x, low), b.compute(ordinal, b.formula(code, "+", 1))],
  };
}

function extreme(
  { name, args: [first, ...rest] }: Ast.FunctionCall,
  picture: string,
  { b, temporary }: Site,
): StandIn {
  const value = temporary("EXTREME", { picture });
  const better = rest.map((x) =>
    b.if(b.is(x, name === "MAX" ? ">" : "<", value), [b.compute(value, x)]),
  );
  return { operand: value, before: [b.compute(value, first), ...better] };
}
