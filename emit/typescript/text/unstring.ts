import type * as Ast from "../../../core/ast/index.js";
import { array, callRuntime, object } from "../build.js";
import type { Action, Context } from "../context.js";
import { handle } from "../operands.js";
import type { Expr } from "../tree.js";
import * as messages from "./messages.js";
import { characters, counter, mentions, withOverflow } from "./operands.js";

/**
 *     UNSTRING LINE DELIMITED BY ";" INTO NAME TOWN
 *     splitInto(ws.line, ";", [ws.$.name, ws.$.town]);
 */
export function unstring(node: Ast.Unstring, ctx: Context): Action {
  warnOfEarlySubscripts(node, ctx);
  const delimiters = node.delimiters.map(({ value, all }) =>
    all ? callRuntime("runOf", characters(value, ctx)) : characters(value, ctx),
  );
  const options = {
    position: node.pointer && counter(node.pointer, ctx),
    count: node.tallying && counter(node.tallying, ctx),
  };
  const work = callRuntime(
    "splitInto",
    characters(node.source, ctx),
    delimiters.length === 1 ? delimiters[0] : array(delimiters),
    array(node.targets.map((target) => piece(target, ctx))),
    ...(options.position || options.count ? [object(options)] : []),
  );
  return withOverflow(work, node);
}

function piece({ item, delimiter, count }: Ast.UnstringTarget, ctx: Context): Expr {
  if (!delimiter && !count) return handle(item, ctx);
  const details = object({
    delimiter: delimiter && handle(delimiter, ctx),
    length: count && counter(count, ctx),
  });
  return callRuntime("piece", handle(item, ctx), details);
}

function warnOfEarlySubscripts({ targets }: Ast.Unstring, ctx: Context): void {
  const receivers = targets
    .flatMap(({ item, delimiter, count }) => [item, delimiter, count])
    .filter((receiver) => receiver !== undefined);
  receivers.forEach(({ subscripts, slice }, place) => {
    if (!subscripts && !slice) return;
    const changed = receivers.slice(0, place).map((earlier) => ctx.model.item(earlier));
    for (const { at, name } of mentions([subscripts, slice], changed, ctx)) {
      ctx.report(messages.earlySubscript(at, name));
    }
  });
}
