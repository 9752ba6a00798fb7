import type { CommunicationModel } from "../../../core/analysis/communication.js";
import type * as Ast from "../../../core/ast/index.js";
import { error, Refusal } from "../../../core/diagnostics/diagnostic.js";
import { construct, literal, method, not, options, runtime, self, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import { integer } from "../numbers.js";
import { handle, handleOf, text } from "../operands.js";
import { identifierFor } from "../spelling.js";
import { characters } from "../text/operands.js";
import type { Expr } from "../tree.js";

type Direction = Ast.CommunicationDescription["direction"];

const classes = { input: "InputQueue", output: "OutputQueue", "i-o": "TerminalQueue" };

const wrongDescription = error(
  "wrong-cd",
  (name: string, directions: Direction[]) =>
    `${name} must be a CD for ${directions.join(" or ").toUpperCase()} here`,
);

export function communicationAction(node: Ast.CommunicationStatement, ctx: Context): Action {
  const on = (directions: Direction[], name: string, ...args: Expr[]): Expr =>
    method(queue(node.description, directions, ctx), name, ...args);
  const doing = (work: Expr): Action => ({ statements: [statement(work)] });
  switch (node.kind) {
    case "receive": {
      const segment = node.unit === "segment" ? literal(true) : undefined;
      const wait = node.onException && literal(false);
      const work = on(
        ["input", "i-o"],
        "receive",
        handle(node.into, ctx),
        ...options({ segment, wait }),
      );
      return node.onException || node.onSuccess
        ? { statements: [], failed: not(work) }
        : doing(work);
    }
    case "send": {
      const sent = node.from ? characters(node.from, ctx) : literal("");
      return doing(on(["output", "i-o"], "send", sent, ...sendOptions(node, ctx)));
    }
    case "switch-queue": {
      const direction =
        node.side === "output" ? "output" : node.side.startsWith("i-o") ? "i-o" : "input";
      const name = `${node.enable ? "enable" : "disable"}${node.side.endsWith("terminal") ? "Terminal" : ""}`;
      return doing(on([direction], name, ...(node.key ? [text(node.key, ctx)] : [])));
    }
    case "purge":
      return doing(on(["output", "i-o"], "purge"));
    case "count-messages":
      return doing(on(["input"], "countMessages"));
  }
}

function sendOptions({ ending, advancing, replacingLine }: Ast.Send, ctx: Context): Expr[] {
  const distance =
    advancing && (advancing.by === "page" ? literal("page") : integer(advancing.by, ctx));
  return options({
    ending: typeof ending === "string" ? literal(ending) : ending && integer(ending, ctx),
    [advancing?.when ?? "after"]: distance,
    replacingLine: replacingLine ? literal(true) : undefined,
  });
}

function queue(name: Ast.Name, directions: Direction[], ctx: Context): Expr {
  const meaning = ctx.model.meaning(name);
  if (meaning.kind !== "communication" || !directions.includes(meaning.description.direction)) {
    throw new Refusal(wrongDescription(name.at, name.name, directions));
  }
  return declared(meaning, ctx);
}

function declared(model: CommunicationModel, ctx: Context): Expr {
  const { name, direction, at } = model.description;
  return ctx.afterData(model, { hint: identifierFor(name, "queue"), suffix: "Queue", at }, () =>
    construct(runtime(classes[direction]), self, handleOf(model.area, ctx)),
  );
}
