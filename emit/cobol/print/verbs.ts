import type * as Ast from "../../../core/ast/index.js";
import { communicationVerb } from "./communication.js";
import { expression, expressions, reference, unprintable } from "./expressions.js";
import { fileVerb } from "./file-verbs.js";
import { SOFT, words } from "./line.js";
import type { Style } from "./line.js";
import { reportVerb } from "./reports.js";
import { screenVerb } from "./screens.js";
import { textVerb } from "./text-verbs.js";

export type Action = Exclude<Ast.Statement, Ast.ControlStatement>;

/** A statement up to its conditional phrases. */
export function verb(node: Action, style: Style): string[] {
  const one = (operand: Ast.Expression): string[] => expression(operand, style);
  const all = (operands: Ast.Expression[]): string[] => expressions(operands, style);
  switch (node.kind) {
    case "move":
      return words(
        "MOVE",
        node.corresponding && "CORRESPONDING",
        one(node.source),
        SOFT,
        "TO",
        all(node.targets),
      );
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "compute":
      return arithmetic(node, style);
    case "initialize":
      return words(
        "INITIALIZE",
        all(node.targets),
        node.replacing && [SOFT, "REPLACING"],
        node.replacing?.flatMap(({ category, by }) =>
          words(SOFT, category.toUpperCase(), "DATA BY", one(by)),
        ),
      );
    case "set": {
      const operation = node.operation === "to" ? "TO" : `${node.operation.toUpperCase()} BY`;
      return words("SET", all(node.targets), SOFT, operation, one(node.value));
    }
    case "set-condition":
      return words("SET", all(node.targets), "TO", node.value ? "TRUE" : "FALSE");
    case "set-switch":
      return words(
        "SET",
        ...node.settings.map(({ mnemonic, on }) => [mnemonic.name, "TO", on ? "ON" : "OFF"]),
      );
    case "display":
      return words(
        "DISPLAY",
        all(node.operands),
        node.stream === "error" && [SOFT, "UPON", style.errorDevice],
        node.noAdvancing && words(SOFT, "WITH NO ADVANCING"),
      );
    case "accept":
      return words("ACCEPT", one(node.target), acceptSource(node));
    case "call":
      return words(
        "CALL",
        one(node.program),
        node.args.length > 0 && words("USING", callArguments(node.args, style)),
        node.returning && words(SOFT, "RETURNING", one(node.returning)),
      );
    case "cancel":
      return words("CANCEL", all(node.programs));
    case "inspect":
    case "string":
    case "unstring":
      return textVerb(node, style);
    case "initiate":
    case "generate":
    case "terminate":
    case "suppress":
      return reportVerb(node, style);
    case "receive":
    case "send":
    case "switch-queue":
    case "purge":
    case "count-messages":
      return communicationVerb(node, style);
    case "display-screen":
    case "accept-screen":
      return screenVerb(node, style);
    default:
      return fileVerb(node, style);
  }
}

const acceptSources: Partial<Record<string, string[]>> = {
  input: [],
  date: ["FROM", "DATE"],
  day: ["FROM", "DAY"],
  time: ["FROM", "TIME"],
  "day-of-week": ["FROM", "DAY-OF-WEEK"],
  "date-yyyymmdd": ["FROM", "DATE", "YYYYMMDD"],
  "day-yyyyddd": ["FROM", "DAY", "YYYYDDD"],
};

function acceptSource({ from, at }: Ast.Accept): string[] {
  return acceptSources[from] ?? unprintable({ kind: `accept from ${from}`, at });
}

function callArguments(args: Ast.Argument[], style: Style): string[] {
  return args.flatMap(({ by, value }, place) =>
    words(
      SOFT,
      by !== (args[place - 1]?.by ?? "reference") && ["BY", by.toUpperCase()],
      value ? expression(value, style) : "OMITTED",
    ),
  );
}

function arithmetic(node: Ast.ArithmeticStatement, style: Style): string[] {
  const one = (operand: Ast.Expression): string[] => expression(operand, style);
  const receiver = ({ item, rounded }: Ast.Receiver): string[] =>
    words(reference(item, style), rounded && "ROUNDED");
  const into = (word: string): string[] => words(SOFT, word, node.receivers.flatMap(receiver));
  switch (node.kind) {
    case "add": {
      const operands = expressions(node.operands, style);
      return words(
        "ADD",
        node.corresponding && "CORRESPONDING",
        operands,
        into(node.giving ? "GIVING" : "TO"),
      );
    }
    case "subtract":
      return words(
        "SUBTRACT",
        node.corresponding && "CORRESPONDING",
        expressions(node.operands, style),
        node.from ? words(SOFT, "FROM", one(node.from), into("GIVING")) : into("FROM"),
      );
    case "multiply":
      return words(
        "MULTIPLY",
        one(node.operand),
        node.by ? words("BY", one(node.by), into("GIVING")) : into("BY"),
      );
    case "divide":
      return words(
        "DIVIDE",
        node.dividend
          ? words(quotient(node.dividend, node.divisor, style), into("GIVING"))
          : words(one(node.divisor), into("INTO")),
        node.remainder && words(SOFT, "REMAINDER", receiver(node.remainder)),
      );
    case "compute":
      return words("COMPUTE", node.receivers.flatMap(receiver), "=", SOFT, one(node.value));
  }
}

/** BY or INTO, whichever keeps the operands in the order written. */
function quotient(dividend: Ast.Expression, divisor: Ast.Expression, style: Style): string[] {
  const divisorFirst =
    (divisor.at.line - dividend.at.line || divisor.at.column - dividend.at.column) < 0;
  const [top, bottom] = [expression(dividend, style), expression(divisor, style)];
  return divisorFirst ? [...bottom, "INTO", ...top] : [...top, "BY", ...bottom];
}
