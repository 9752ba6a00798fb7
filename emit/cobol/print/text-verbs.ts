import type * as Ast from "../../../core/ast/index.js";
import { expression, expressions } from "./expressions.js";
import { SOFT, words } from "./line.js";
import type { Style } from "./line.js";

export function textVerb(
  node: Ast.Inspect | Ast.StringStatement | Ast.Unstring,
  style: Style,
): string[] {
  const phrase = (keywords: string, operand: Ast.Expression | undefined): string[] =>
    operand ? words(SOFT, keywords, expression(operand, style)) : [];
  switch (node.kind) {
    case "inspect":
      return inspect(node, style);
    case "string":
      return words(
        "STRING",
        ...node.parts.map(({ sources, delimiter }, place) =>
          words(
            place > 0 && SOFT,
            expressions(sources, style),
            "DELIMITED BY",
            delimiter ? expression(delimiter, style) : "SIZE",
          ),
        ),
        phrase("INTO", node.into),
        phrase("WITH POINTER", node.pointer),
      );
    case "unstring":
      return words(
        "UNSTRING",
        expression(node.source, style),
        ...node.delimiters.map(({ value, all }, place) =>
          phrase(`${place ? "OR" : "DELIMITED BY"}${all ? " ALL" : ""}`, value),
        ),
        SOFT,
        "INTO",
        ...node.targets.map(({ item, delimiter, count }) =>
          words(
            expression(item, style),
            phrase("DELIMITER IN", delimiter),
            phrase("COUNT IN", count),
          ),
        ),
        phrase("WITH POINTER", node.pointer),
        phrase("TALLYING IN", node.tallying),
      );
  }
}

function inspect(
  { subject, tallying, replacing, converting }: Ast.Inspect,
  style: Style,
): string[] {
  const one = (operand: Ast.Expression | undefined): string[] =>
    operand ? expression(operand, style) : [];
  const bounds = ({ before, after }: Ast.InspectBounds): string[] =>
    words(
      before && words(SOFT, "BEFORE INITIAL", one(before)),
      after && words(SOFT, "AFTER INITIAL", one(after)),
    );
  const tallies = tallying?.flatMap((tally, place) => {
    const counter = one(tally.counter);
    const repeated = place > 0 && one(tallying[place - 1].counter).join(" ") === counter.join(" ");
    return words(
      SOFT,
      place === 0 && "TALLYING",
      !repeated && [...counter, "FOR"],
      tally.mode.toUpperCase(),
      one(tally.pattern),
      bounds(tally),
    );
  });
  const replacements = replacing?.flatMap((part, place) =>
    words(
      SOFT,
      place === 0 && "REPLACING",
      part.mode.toUpperCase(),
      one(part.pattern),
      "BY",
      one(part.by),
      bounds(part),
    ),
  );
  const conversion =
    converting &&
    words(
      SOFT,
      "CONVERTING",
      one(converting.from),
      SOFT,
      "TO",
      one(converting.to),
      bounds(converting),
    );
  return words("INSPECT", one(subject), tallies, replacements, conversion);
}
