import type * as Ast from "../../../core/ast/index.js";
import { abort } from "../flow/abort.js";
import { lineReader, typedNumber } from "../helpers/input.js";
import { behaviourChanges, extensionUsed } from "../messages.js";
import { takesNumber } from "../operands/classes.js";
import { hasForeignStorage } from "../storage/plan.js";
import type { Builder } from "../tree/build.js";
import { contains } from "../tree/shape.js";
import type { Batch, Work } from "../work.js";

const NUMBER_LINE = 80;

/** What ACCEPT does with a line for a number is the compiler's choice. Dates with a century came in 2002. */
export function acceptAsBefore(batch: Batch): void {
  // ACCEPT and a file would each buffer their own part of the input, so all read in one way.
  const asFile = batch.programs.some(({ ast }) =>
    contains(ast.procedure, (node) => node.kind === "accept-line" && node.failsOn !== undefined),
  );
  batch.each((work) =>
    work.rewrite((statement, b) => {
      if (statement.kind === "accept-line") return new Input(work, asFile, b).line(statement);
      if (statement.kind !== "accept") return undefined;
      if (statement.from.includes("yyyy") && work.std !== "2014")
        return withCentury(statement, work, b);
      return statement.from === "input" && hasForeignStorage(work)
        ? new Input(work, asFile, b).plain(statement.target)
        : undefined;
    }),
  );
}

class Input {
  constructor(
    private readonly work: Work,
    private readonly asFile: boolean,
    private readonly b: Builder,
  ) {}

  plain(target: Ast.Reference): Ast.Statement[] {
    const { work, b } = this;
    const atEnd = work.machine.endOfInput === "fault" ? this.fault() : [];
    if (!takesNumber(target, work)) return this.read(target, atEnd);
    const item = work.model.item(target);
    const { acceptedNumbers } = work.ast.traits;
    const inCharacters = item.format.kind === "characters";
    if (acceptedNumbers === "stored" && inCharacters) return this.read(b.slice(target, 1), atEnd);
    const { line, parse, valid, stored } = this.number(target);
    const cuts = acceptedNumbers === "cut" && inCharacters && item.length < NUMBER_LINE;
    const isTested = contains(
      work.ast.procedure,
      (node) => node.kind === "class-test" && work.itemOf(node.subject) === item,
    );
    const spoils =
      acceptedNumbers === "checked" &&
      (inCharacters || (item.format.kind === "packed" && isTested));
    return [
      ...this.read(line, atEnd),
      ...(cuts ? [b.move(b.figurative("space"), b.slice(line, item.length + 1))] : []),
      parse,
      spoils
        ? b.if(b.is(valid, "=", "Y"), [stored], [b.move(b.figurative("quote"), target)])
        : stored,
    ];
  }

  /** Text that is no number is asked for again, unless it takes the exception. */
  line({
    target,
    converts,
    failsOn,
    onException = [],
    onSuccess,
  }: Ast.AcceptLine): Ast.Statement[] {
    const { work, b } = this;
    const state = work.scratch("INPUT-OUTCOME", { picture: "X" });
    const [failed, accepted] = [
      (): Ast.Statement => b.move("F", state),
      (): Ast.Statement => b.move("A", state),
    ];
    const atEnd = failsOn ? [failed()] : this.fault();
    const outcome = failsOn
      ? [b.if(b.is(state, "=", "F"), onException, onSuccess)]
      : (onSuccess ?? []);
    if (!converts || !takesNumber(target, work)) {
      const text =
        work.itemOf(target)?.category === "alphanumeric" || target.slice
          ? target
          : b.slice(target, 1);
      return [...(failsOn ? [accepted()] : []), ...this.read(text, atEnd), ...outcome];
    }
    const { line, parse, valid, stored } = this.number(target);
    const checked: Ast.Compute = { ...stored, onException: [b.move("N", valid)], terminated: true };
    const again =
      failsOn === "conversion"
        ? failed()
        : b.display("error", "That is no number that fits here; try again.");
    const converted = [
      parse,
      b.if(b.is(valid, "=", "Y"), [checked]),
      b.if(b.is(valid, "=", "Y"), [accepted()], [again]),
    ];
    const asks = b.is(state, "=", "?");
    return [
      b.move("?", state),
      b.until(b.not(asks), [...this.read(line, atEnd), b.if(asks, converted)]),
      ...outcome,
    ];
  }

  private fault(): Ast.Statement[] {
    const { work, b } = this;
    if (this.asFile) return abort("ACCEPT found no more input.", work, b);
    work.reportOnce(behaviourChanges(b.at, "ACCEPT after the end of input no longer ends the run"));
    return [];
  }

  private read(target: Ast.Reference, atEnd: Ast.Statement[]): Ast.Statement[] {
    const { work, b } = this;
    if (!this.asFile)
      return [{ kind: "accept", target: structuredClone(target), from: "input", at: b.at }];
    work.reportOnce(
      extensionUsed(b.at, "a file named /dev/stdin", "as ACCEPT cannot tell the end of input"),
    );
    const line = work.scratch("INPUT-LINE", { picture: "X(1024)" });
    const ended = work.scratch("INPUT-ENDED", { picture: "X" });
    const call = b.call(work.helper(lineReader, b), line, ended);
    return atEnd.length > 0
      ? [call, b.if(b.is(ended, "=", "Y"), atEnd, [b.move(line, target)])]
      : [call, b.move(line, target)];
  }

  private number(target: Ast.Reference): {
    line: Ast.Reference;
    parse: Ast.Statement;
    valid: Ast.Reference;
    stored: Ast.Compute;
  } {
    const { work, b } = this;
    const sign = { place: "leading", separate: true } as const;
    const line = work.scratch("TYPED-LINE", { picture: `X(${NUMBER_LINE})` });
    const whole = work.scratch("TYPED-WHOLE", { picture: "S9(18)", sign });
    const fraction = work.scratch("TYPED-FRACTION", { picture: "SV9(18)", sign });
    const valid = work.scratch("TYPED-WELL", { picture: "X" });
    const parse = b.call(
      work.helper(typedNumber(work.machine.decimalComma), b),
      line,
      whole,
      fraction,
      valid,
    );
    const hasFraction = (work.model.item(target).picture?.scale ?? 1) > 0;
    return {
      line,
      parse,
      valid,
      stored: b.compute(target, hasFraction ? b.formula(whole, "+", fraction) : whole),
    };
  }
}

function withCentury({ target, from }: Ast.Accept, work: Work, b: Builder): Ast.Statement[] {
  const date = work.scratch("TODAY", { picture: "9(8)" });
  const today = b.move(
    { ...b.apply("CURRENT-DATE"), slice: { start: b.number(1), length: b.number(8) } },
    b.slice(date, 1),
  );
  if (from === "date-yyyymmdd") return [today, b.move(date, target)];
  const day = work.scratch("DAY-OF-YEAR", { picture: "9(7)" });
  return [
    today,
    b.compute(day, b.apply("DAY-OF-INTEGER", b.apply("INTEGER-OF-DATE", date))),
    b.move(day, target),
  ];
}
