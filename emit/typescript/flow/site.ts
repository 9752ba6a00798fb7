import type { Place } from "../../../core/analysis/flow/places.js";
import type { ParagraphSpan } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import type { Context } from "../context.js";
import type { Stmt } from "../tree.js";
import type { Plan } from "./plan.js";

/** Where a statement stands, and what its jumps and PERFORMs become there. */
export interface Site {
  context: Context;
  plan: Plan;
  paragraph: number;
  /** The label that each kind of exit breaks out of, or for `cycle` continues. */
  exits: Partial<Record<Ast.Leave["what"], string>>;
  /** The counters of the TIMES loops around the statement. */
  counters: number;
  goTo(target: Place): Stmt[];
  perform(span: ParagraphSpan): Stmt[];
  /** Lowers nested statements, with some of the site changed. */
  lower(statements: Ast.Statement[] | undefined, site: Site): Stmt[];
}
