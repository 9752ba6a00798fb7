import type { Routine } from "../../../core/analysis/flow/index.js";
import { FINISH } from "../../../core/analysis/flow/places.js";
import {
  arrow,
  callRuntime,
  identifier,
  literal,
  method,
  property,
  self,
  statement,
  unary,
} from "../build.js";
import type { Context } from "../context.js";
import { entry } from "../entry.js";
import type { ClassProperty, Method, Stmt } from "../tree.js";
import { endless, remarks } from "./jumps.js";
import type { MethodWriter } from "./methods.js";
import type { Plan } from "./plan.js";

/** The public methods: `run`, then one for each ENTRY. */
export function writeRoots(writer: MethodWriter, plan: Plan, context: Context): Method[] {
  const headings = [plan.model.ast.procedure, ...plan.flow.outline.entries.values()];
  const restarts = [...plan.routineMethods.keys()].some((routine) => plan.isReentrant(routine));
  return plan.flow.roots.map((root, index) => {
    const { at, using } = headings[index];
    const name = plan.rootNames[index];
    const { parameters, prologue } = entry(using, context);
    const { doc, body } = codeOf(root, name, writer, plan);
    const closing = remarks(index === 0 ? writer.comments.stray : undefined);
    return {
      kind: "method",
      name,
      parameters,
      returns: "void",
      doc,
      at,
      body: [...prologue, ...(restarts ? restartable(body) : body), ...closing],
    };
  });
}

function restartable(body: Stmt[]): Stmt[] {
  return [statement(callRuntime("restartable", self, arrow(body)))];
}

function codeOf(
  root: Routine,
  name: string,
  writer: MethodWriter,
  plan: Plan,
): Pick<Method, "body" | "doc"> {
  if (root.entry === FINISH) return { body: [] };
  if (!plan.dispatcher) return writer.routine(root, { name, next: FINISH, others: [] });
  const start = literal(plan.places.label(root.entry));
  return { body: [endless(method(property(self, plan.dispatcher), "start", start))] };
}

/** Lets CALL find each ENTRY by its name. */
export function entriesProperty({ flow, rootNames }: Plan): ClassProperty[] {
  const properties = [...flow.outline.entries.values()].map(({ name }, index) => ({
    name: name.toUpperCase(),
    value: arrow(method(self, rootNames[index + 1], unary("...", identifier("args"))), ["...args"]),
  }));
  if (properties.length === 0) return [];
  return [
    {
      kind: "class-property",
      modifiers: "protected override readonly",
      name: "entryPoints",
      type: { name: "Entries", from: "runtime" },
      value: { kind: "object", properties, multiline: true },
    },
  ];
}
