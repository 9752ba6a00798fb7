import type * as Ast from "../../../core/ast/index.js";
import { array, callRuntime, method, object, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import { handleOf } from "../operands.js";
import { alphabet } from "../special-names.js";
import type { Expr } from "../tree.js";
import { keyItem } from "./keys.js";
import { closeOption } from "./open-close.js";
import { optionsOf } from "./options.js";
import { into } from "./read.js";
import { branching, demand, fileNamed, fileOfRecord } from "./target.js";
import { outgoing } from "./write.js";

export function sort(node: Ast.Sort, ctx: Context): Action {
  const verb = node.verb.toUpperCase();
  const file = demand(ctx.model.file(node.file), "a file with an SD", verb, node.file.at);
  const keys = node.keys.map(({ item, descending }) => {
    const key = handleOf(keyItem(item, file, ctx), ctx);
    return descending ? callRuntime("descending", key) : key;
  });
  const party = (name: Ast.Name): Expr => {
    const named = ctx.file(fileNamed(name, "USING or GIVING", ctx));
    const option = node.closings?.find((closing) => closing.file.name === name.name)?.option;
    return option ? object({ file: named, close: closeOption(option) }) : named;
  };
  const procedure = (range: Ast.ProcedureRange | undefined): Expr | undefined =>
    range && ctx.callback(ctx.model.range(range));
  const plan = object({
    keys: array(keys),
    collation: node.alphabet && alphabet(node.alphabet, ctx),
    using: node.using && array(node.using.map(party)),
    input: procedure(node.input),
    giving: node.giving && array(node.giving.map(party)),
    output: procedure(node.output),
    stopItem: node.stopItem && handleOf(ctx.model.item(node.stopItem), ctx),
  });
  return { statements: [statement(method(ctx.file(file), node.verb, plan))] };
}

export function release(node: Ast.Release, ctx: Context): Action {
  const file = demand(fileOfRecord(node.record, ctx), "a file with an SD", "RELEASE", node.at);
  const { before, options } = outgoing(node, file, ctx);
  return {
    statements: [...before, statement(method(ctx.file(file), "release", ...optionsOf(options)))],
  };
}

export function returnRecord(node: Ast.Return, ctx: Context): Action {
  const file = demand(ctx.model.file(node.file), "a file with an SD", "RETURN", node.file.at);
  return branching(
    node,
    file,
    ["read", "mustRead"],
    optionsOf({ into: into(node.into, ctx) }),
    ctx,
  );
}
