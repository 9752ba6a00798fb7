import type * as Ast from "../../../core/ast/index.js";
import { conditions } from "../../../core/runtime/library/conditions.js";
import { cannotKeep } from "../messages.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { type Builder, textPicture } from "../tree/build.js";
import type { Work } from "../work.js";

const LOWER = "abcdefghijklmnopqrstuvwxyz";
const UPPER = LOWER.toUpperCase();

interface Site {
  args: (Ast.Expression | undefined)[];
  /** Gives the statements that store the routine's result. */
  result(value: number): Ast.Statement[];
  work: Work;
  b: Builder;
}

type Routine = (site: Site) => Ast.Statement[] | undefined;

/** Routines of a compiler's library that a few statements can stand for. Any other is refused. */
export function inlineRoutines(work: Work): void {
  work.rewrite((statement, b) => {
    if (statement.kind !== "call" || statement.routine === undefined) return undefined;
    const {
      routine,
      program,
      args,
      returning = work.ast.procedure.returnCode,
      onSuccess = [],
    } = statement;
    const name = program.kind === "text" ? program.value : routine;
    if (work.batch.called(name)) return [{ ...statement, routine: undefined }];
    const result = (value: number): Ast.Statement[] =>
      returning ? [b.move(value, returning)] : [];
    const made = routines[routine]?.({ args: args.map(({ value }) => value), result, work, b });
    if (made) return [...made, ...onSuccess];
    throw new Refusal(
      cannotKeep(
        statement.at,
        `a call of ${name}, which is a routine of the old compiler's library`,
        "write a program of that name, and normalize it with this one",
      ),
    );
  });
}

function changingCase(from: string, to: string): Routine {
  return ({ args: [text, length], result, b }) =>
    text?.kind === "reference" && !text.slice && length
      ? [b.convert(b.slice(text, 1, length), from, to), ...result(0)]
      : undefined;
}

/** The length of an operand of characters, where it is fixed. */
function lengthOf(operand: Ast.Expression | undefined, work: Work): number | undefined {
  if (operand?.kind === "text") return operand.value.length;
  const item = operand?.kind === "reference" && !operand.slice ? work.itemOf(operand) : undefined;
  const isText = item?.category === "group" || item?.category.startsWith("alpha");
  return isText && !item?.varyingTable && !item?.entry.justified ? item?.length : undefined;
}

function copying(after: (target: Ast.Reference, b: Builder) => Ast.Statement[]): Routine {
  return ({ args: [target, source], result, work, b }) => {
    const [room, sent] = [lengthOf(target, work), lengthOf(source, work)];
    if (target?.kind !== "reference" || !source || room === undefined || sent === undefined)
      return undefined;
    return [
      b.move(source, target),
      ...after(target, b),
      ...result(sent > room ? conditions.stringCut : conditions.normal),
    ];
  };
}

const trimInto: Routine = ({ args: [target, source, length], result, work, b }) => {
  const [room, sent] = [lengthOf(target, work), lengthOf(source, work)];
  if (target?.kind !== "reference" || !source || room === undefined || sent === undefined)
    return undefined;
  const text = work.scratch("UNTRIMMED", { picture: textPicture(sent) });
  const kept = work.scratch("TRIMMED-LENGTH", { picture: "9(9)" });
  work.bounds.set(kept.name, Math.max(sent, work.bounds.get(kept.name) ?? 0));
  const last = b.slice(text, kept, 1);
  const isBlank = b.any(b.is(last, "=", b.figurative("space")), b.is(last, "=", "\t"));
  return [
    b.move(source, text),
    b.move(sent, kept),
    b.until(b.any(b.is(kept, "=", 0), b.not(isBlank)), [
      b.move(b.figurative("space"), last),
      b.subtract(1, kept),
    ]),
    b.move(text, target),
    ...result(conditions.normal),
    ...(sent > room
      ? [b.if(b.is(kept, ">", room), [b.move(room, kept), ...result(conditions.stringCut)])]
      : []),
    ...(length?.kind === "reference" ? [b.move(kept, length)] : []),
  ];
};

const concatenateInto: Routine = ({ args: [target, ...rest], result, work, b }) => {
  const sources = rest.filter((source) => source !== undefined);
  const lengths = rest.map((source) => lengthOf(source, work) ?? NaN);
  const [room, sent] = [lengthOf(target, work), lengths.reduce((sum, length) => sum + length, 0)];
  if (target?.kind !== "reference" || room === undefined || !(sent > 0)) return undefined;
  const joined = work.scratch("JOINED", { picture: textPicture(sent) });
  return [
    b.string(joined, { sources }),
    b.move(joined, target),
    ...result(sent > room ? conditions.stringCut : conditions.normal),
  ];
};

/** Works through both operands a bit at a time. `bit` gives the result from two bits. */
function combining(
  bit: (one: Ast.Expression, other: Ast.Expression, b: Builder) => Ast.Expression,
): Routine {
  return ({ args: [source, target, length], work, b }) => {
    if (
      source?.kind !== "reference" ||
      target?.kind !== "reference" ||
      source.slice ||
      target.slice ||
      !length
    )
      return undefined;
    if (work.outermost.ast.environment.collatingSequence) return undefined;
    const [place, one, other, sum, weight] = [
      "BYTE-PLACE",
      "FIRST-BYTE",
      "SECOND-BYTE",
      "RESULT-BYTE",
      "BIT-WEIGHT",
    ].map((name) => work.scratch(name, { picture: "9(9)" }));
    const code = (item: Ast.Reference): Ast.Expression =>
      b.formula(b.apply("ORD", b.slice(item, place, 1)), "-", 1);
    const bitOf = (byte: Ast.Reference): Ast.Expression =>
      b.apply("MOD", b.apply("INTEGER-PART", b.formula(byte, "/", weight)), 2);
    const eachBit = b.until(b.is(weight, ">", 128), [
      b.compute(sum, b.formula(sum, "+", b.formula(weight, "*", bit(bitOf(one), bitOf(other), b)))),
      b.add(weight, weight),
    ]);
    const stored = b.move(b.apply("CHAR", b.formula(sum, "+", 1)), b.slice(target, place, 1));
    return [
      b.count(place, 1, length, [
        b.compute(one, code(source)),
        b.compute(other, code(target)),
        b.move(0, sum),
        b.move(1, weight),
        eachBit,
        stored,
      ]),
    ];
  };
}

const routines: Partial<Record<string, Routine>> = {
  foldToUpper: changingCase(LOWER, UPPER),
  foldToLower: changingCase(UPPER, LOWER),
  andBytes: combining((one, other, b) => b.formula(one, "*", other)),
  orBytes: combining((one, other, b) => b.apply("MAX", one, other)),
  xorBytes: combining((one, other, b) => b.apply("MOD", b.formula(one, "+", other), 2)),
  copyInto: copying(() => []),
  upperCaseInto: copying((target, b) => [b.convert(target, LOWER, UPPER)]),
  trimInto,
  concatenateInto,
};
