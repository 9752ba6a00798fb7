import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { arrow, literal, method, statement } from "../build.js";
import type { Action, Context } from "../context.js";
import { handle } from "../operands.js";
import type { Expr } from "../tree.js";
import { keyOfReference } from "./keys.js";
import * as messages from "./messages.js";
import { given, optionsOf } from "./options.js";
import { branching, demand, fileNamed, target, type Methods } from "./target.js";

export function read(node: Ast.Read, ctx: Context): Action {
  const file = fileNamed(node.file, "READ", ctx);
  const { access, actualKey, organization } = file.control;
  const previous = node.direction === "previous";
  if (previous) demand(file, "a relative or indexed file", "READ PREVIOUS", node.at);
  const named = node.key && organization === "indexed" ? node.key : undefined;
  if (node.key) demand(file, "a relative or indexed file", "READ with KEY", node.key.at);
  const byKey = named || (access !== "sequential" && (!node.direction || actualKey));
  const how = optionsOf({
    previous: given(previous),
    key: named && keyOfReference(named, file, ctx),
    into: into(node.into, ctx),
    lock: given(node.lock),
  });
  const methods: Methods = byKey ? ["find", "mustFind"] : ["read", "mustRead"];
  return branching(node, file, methods, how, ctx);
}

/** Subscripts are taken after the record has come, as they may be in it. */
export function into(reference: Ast.Reference | undefined, ctx: Context): Expr | undefined {
  if (!reference) return undefined;
  const receiver = handle(reference, ctx);
  return reference.subscripts || reference.slice ? arrow(receiver) : receiver;
}

export function start(node: Ast.Start, ctx: Context): Action {
  const file = demand(
    fileNamed(node.file, "START", ctx),
    "a relative or indexed file",
    "START",
    node.at,
  );
  const { organization, relativeKey } = file.control;
  const { key } = node;
  if (key?.operator === "<>") throw new Refusal(messages.badRelation(key.item.at));
  if (organization === "relative") {
    if (!relativeKey) throw new Refusal(messages.noKey(node.at, file.name, "RELATIVE KEY"));
    if (key && ctx.model.item(key.item) !== file.program.item(relativeKey)) {
      throw new Refusal(messages.notKey(key.item.at, key.item.name, file.name));
    }
  }
  const named = key && organization === "indexed" ? [keyOfReference(key.item, file, ctx)] : [];
  return branching(
    node,
    file,
    ["start", "mustStart"],
    [literal(key?.operator ?? "="), ...named],
    ctx,
  );
}

export function seek({ file: name }: Ast.Seek, ctx: Context): Action {
  const file = demand(fileNamed(name, "SEEK", ctx), "a file with an ACTUAL KEY", "SEEK", name.at);
  return { statements: [statement(method(target(file, ctx), "seek"))] };
}
