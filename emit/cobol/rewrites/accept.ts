import type * as Ast from "../../../core/ast/index.js";
import { typedNumber } from "../helpers/typed-number.js";
import { behaviourChanges } from "../messages.js";
import { takesNumber } from "../operands/classes.js";
import { hasForeignStorage } from "../storage/plan.js";
import type { Builder } from "../tree/build.js";
import { contains } from "../tree/shape.js";
import type { Work } from "../work.js";

/** What ACCEPT does with a line for a number is the compiler's choice. Dates with a century came in 2002. */
export function acceptAsBefore(work: Work): void {
  work.rewrite((statement, b) => {
    if (statement.kind !== "accept") return undefined;
    const { target, from } = statement;
    if (from.includes("yyyy") && work.std !== "2014") return withCentury(statement, work, b);
    if (from !== "input" || !hasForeignStorage(work)) return undefined;
    if (work.machine.endOfInput === "fault") {
      work.reportOnce(
        behaviourChanges(statement.at, "ACCEPT after the end of input no longer ends the run"),
      );
    }
    if (!takesNumber(target, work)) return undefined;
    const item = work.model.item(target);
    const { acceptedNumbers } = work.ast.traits;
    const inCharacters = item.format.kind === "characters";
    if (acceptedNumbers === "stored" && inCharacters)
      return [{ ...statement, target: b.slice(target, 1) }];
    const line = work.scratch("TYPED-LINE", { picture: "X(80)" });
    const whole = work.scratch("TYPED-WHOLE", {
      picture: "S9(18)",
      sign: { place: "leading", separate: true },
    });
    const fraction = work.scratch("TYPED-FRACTION", {
      picture: "SV9(18)",
      sign: { place: "leading", separate: true },
    });
    const valid = work.scratch("TYPED-WELL", { picture: "X" });
    const cut =
      acceptedNumbers === "cut" && inCharacters && item.length < 80
        ? [b.move(b.figurative("space"), b.slice(line, item.length + 1))]
        : [];
    const stored =
      (item.picture?.scale ?? 1) > 0
        ? b.compute(target, b.formula(whole, "+", fraction))
        : b.move(whole, target);
    const isTested = contains(
      work.ast.procedure,
      (node) => node.kind === "class-test" && work.itemOf(node.subject) === item,
    );
    const spoils =
      acceptedNumbers === "checked" &&
      (inCharacters || (item.format.kind === "packed" && isTested));
    return [
      { ...statement, target: line },
      ...cut,
      b.call(work.helper(typedNumber(work.machine.decimalComma), b), line, whole, fraction, valid),
      spoils
        ? b.if(b.is(valid, "=", "Y"), [stored], [b.move(b.figurative("quote"), target)])
        : stored,
    ];
  });
}

function withCentury({ target, from }: Ast.Accept, work: Work, b: Builder): Ast.Statement[] {
  const date = work.scratch("TODAY", { picture: "9(8)" });
  const text = work.scratch("NOW", { children: [work.b.entry(5, undefined, { picture: "X(8)" })] });
  const today = [b.move(b.apply("CURRENT-DATE"), text), b.move(text, date)];
  if (from === "date-yyyymmdd") return [...today, b.move(date, target)];
  const day = work.scratch("DAY-OF-YEAR", { picture: "9(7)" });
  return [
    ...today,
    b.compute(day, b.apply("DAY-OF-INTEGER", b.apply("INTEGER-OF-DATE", date))),
    b.move(day, target),
  ];
}
