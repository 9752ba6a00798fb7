import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { defineMachine } from "../../../core/runtime/data/index.js";
import { abort } from "../flow/abort.js";
import { cannotKeep } from "../messages.js";
import { withStandIns } from "../operands/stand-ins.js";
import { bitsOf, isWide } from "../storage/forms.js";
import { type Builder, textPicture } from "../tree/build.js";
import { contains } from "../tree/shape.js";
import type { Work } from "../work.js";
import { everyCharacter } from "./literals.js";

/** The bits of a word's magnitude are reached by arithmetic. Those of its sign and exponent are not. */
export function bitsByArithmetic(work: Work): void {
  work.rewrite((statement, b) => {
    if (statement.kind !== "move-bits") return undefined;
    return statement.bits
      ? bitField(statement, statement.bits, work, b)
      : characterCodes(statement, work, b);
  });
  const counts = (node: { kind: string }): node is Ast.FunctionCall =>
    contains(
      node,
      (part) =>
        part === node && part.kind === "function" && /^(ONE-BITS|HIGHEST-BIT)$/.test(part.name),
    );
  if (!contains(work.ast.procedure, counts)) return;
  work.source.forgetAnalysis();
  withStandIns(work, ({ node }) => {
    if (!counts(node)) return false;
    return ({ b, temporary }) => {
      const [rest, count] = [
        temporary("BITS-LEFT", { picture: "S9(18)" }),
        temporary("BIT-COUNT", { picture: "99" }),
      ];
      const step =
        node.name === "ONE-BITS"
          ? b.compute(count, b.formula(count, "+", b.apply("MOD", rest, 2)))
          : b.add(1, count);
      const loop = b.until(b.is(rest, "=", 0), [step, b.compute(rest, b.formula(rest, "/", 2))]);
      return {
        operand: count,
        before: [
          b.compute(rest, node.args[0]),
          b.if(b.is(rest, "<", 0), beyondMagnitude(work, b)),
          b.move(0, count),
          loop,
        ],
      };
    };
  });
}

function beyondMagnitude(work: Work, b: Builder): Ast.Statement[] {
  return abort("A bit operation reaches the sign or the exponent.", work, b);
}

/** The bits of magnitude in an integer of one word. */
function widthOf(node: Ast.Reference, work: Work): number {
  const item = work.itemOf(node);
  if (isWide(item) && item.picture?.scale === 0 && bitsOf(item) < 48) return bitsOf(item);
  throw new Refusal(
    cannotKeep(node.at, `the bits of ${node.name}, which is no integer of one word`),
  );
}

function bitField(
  { source, target, at }: Ast.MoveBits,
  { from, to, count }: NonNullable<Ast.MoveBits["bits"]>,
  work: Work,
  b: Builder,
): Ast.Statement[] {
  const width = Math.min(widthOf(source, work), widthOf(target, work));
  if ([from, to].some((bit) => bit.kind === "number" && Number(bit.value) >= width))
    throw new Refusal(cannotKeep(at, "a move of the bits of a sign or an exponent"));
  const [size, low, place] = ["BIT-FIELD-SIZE", "BIT-SOURCE-LOW", "BIT-TARGET-LOW"].map((name) =>
    work.scratch(name, { picture: "S999" }),
  );
  const field = (item: Ast.Reference, start: Ast.Reference): Ast.Expression =>
    b.apply(
      "MOD",
      b.apply("INTEGER-PART", b.formula(item, "/", b.formula(2, "**", start))),
      b.formula(2, "**", size),
    );
  const outside = [low, place].flatMap((start) => [
    b.is(start, "<", 0),
    b.is(b.formula(start, "+", size), ">", width),
  ]);
  return [
    b.compute(size, count),
    b.compute(low, b.formula(b.formula(from, "+", 1), "-", size)),
    b.compute(place, b.formula(b.formula(to, "+", 1), "-", size)),
    b.if(b.any(...outside, b.is(source, "<", 0), b.is(target, "<", 0)), beyondMagnitude(work, b)),
    b.compute(
      target,
      b.formula(
        target,
        "+",
        b.formula(
          b.formula(field(source, low), "-", field(target, place)),
          "*",
          b.formula(2, "**", place),
        ),
      ),
    ),
  ];
}

function characterCodes(
  { source, target, at }: Ast.MoveBits,
  work: Work,
  b: Builder,
): Ast.Statement[] {
  const { length, category, format } = work.model.item(source);
  if (
    !category.startsWith("alpha") ||
    format.kind !== "characters" ||
    format.charset ||
    length * 8 > widthOf(target, work)
  ) {
    throw new Refusal(
      cannotKeep(at, "a move of characters into the bits of a sign or an exponent"),
    );
  }
  const { toChar } = defineMachine({ ...work.machine, codePage: undefined }).charset;
  const byCode = work.scratch("CHARACTERS-BY-CODE", {
    picture: textPicture(256),
    value: work.b.text(
      Array.from(everyCharacter, (_, code) => everyCharacter[toChar[code]]).join(""),
    ),
  });
  const place = work.scratch("BYTE-PLACE", { picture: "9(9)" });
  const sum = work.scratch("CHARACTER-CODES", { picture: "9(12)" });
  const tally: Ast.Inspect = {
    kind: "inspect",
    subject: byCode,
    tallying: [{ counter: sum, mode: "characters", before: b.slice(source, place, 1) }],
    at,
  };
  return [
    b.move(0, sum),
    b.count(place, 1, length, [b.compute(sum, b.formula(sum, "*", 256)), tally]),
    b.move(sum, target),
  ];
}
