import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { typedNumber } from "../helpers/input.js";
import { behaviourChanges, cannotKeep } from "../messages.js";
import { takesNumber } from "../operands/classes.js";
import { hasForeignStorage } from "../storage/plan.js";
import type { Builder } from "../tree/build.js";
import { contains, copy } from "../tree/shape.js";
import type { Work } from "../work.js";

const NUMBER_LINE = 80;

/** What ACCEPT does with a line for a number is the compiler's choice. Dates with a century came in 2002. */
export function acceptAsBefore(work: Work): void {
  work.rewrite((statement, b) => {
    if (statement.kind === "accept-line") return new Input(work, b).line(statement);
    if (statement.kind !== "accept") return undefined;
    if (statement.from.includes("yyyy") && work.std !== "2014")
      return withCentury(statement, work, b);
    const isForeign = statement.from === "input" && hasForeignStorage(work);
    return isForeign ? new Input(work, b).plain(statement.target) : undefined;
  });
}

class Input {
  constructor(
    private readonly work: Work,
    private readonly b: Builder,
  ) {}

  plain(target: Ast.Reference): Ast.Statement[] {
    const { work, b } = this;
    if (work.machine.endOfInput === "fault") this.warnOfEnd();
    if (!takesNumber(target, work)) return [this.read(target)];
    const item = work.model.item(target);
    const { acceptedNumbers } = work.ast.traits;
    const inCharacters = item.format.kind === "characters";
    if (acceptedNumbers === "stored" && inCharacters) return [this.read(b.slice(target, 1))];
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
      this.read(line),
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
    onSuccess = [],
    at,
  }: Ast.AcceptLine): Ast.Statement[] {
    const { work, b } = this;
    const isNumber = converts === true && takesNumber(target, work);
    const tellsEnd = failsOn === "end" || (failsOn && !isNumber);
    if (tellsEnd && onException.length + onSuccess.length > 0)
      throw new Refusal(
        cannotKeep(
          at,
          "an ACCEPT that tells the end of input",
          "end the input with a line that the program knows",
        ),
      );
    this.warnOfEnd();
    if (!isNumber) {
      const isText = work.itemOf(target)?.category === "alphanumeric" || target.slice;
      return [this.read(isText ? target : b.slice(target, 1)), ...onSuccess];
    }
    const { line, parse, valid, stored } = this.number(target);
    const isValid = b.is(valid, "=", "Y");
    const checked: Ast.Compute = { ...stored, onException: [b.move("N", valid)], terminated: true };
    const attempt = [this.read(line), parse, b.if(isValid, [checked])];
    if (failsOn) return [...attempt, b.if(isValid, onSuccess, onException)];
    const again = b.if(b.not(isValid), [
      b.display("error", "That is no number that fits here; try again."),
    ]);
    return [b.move("N", valid), b.until(isValid, [...attempt, again]), ...onSuccess];
  }

  private warnOfEnd(): void {
    this.work.reportOnce(
      behaviourChanges(this.b.at, "ACCEPT after the end of input now reads an empty line"),
    );
  }

  private read(target: Ast.Reference): Ast.Accept {
    return { kind: "accept", target: copy(target), from: "input", at: this.b.at };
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
