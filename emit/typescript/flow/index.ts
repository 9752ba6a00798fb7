import type { ParagraphSpan, ProgramModel } from "../../../core/analysis/model.js";
import type { Context } from "../context.js";
import type { Names } from "../names.js";
import type { ClassProperty, Expr, Method } from "../tree.js";
import { callbackOf } from "./calls.js";
import { dispatcherProperty } from "./dispatch.js";
import { MethodWriter } from "./methods.js";
import { Plan } from "./plan.js";
import { entriesProperty, writeRoots } from "./roots.js";
import { type FlowSummary, summaryOf } from "./summary.js";
import { writeUnreachable } from "./unreachable.js";

export interface FlowCode extends FlowSummary {
  /** `run` and each ENTRY, then the others in the order of the source. */
  methods: Method[];
  properties: ClassProperty[];
}

export interface FlowPlan {
  /** A function that performs a SORT or USE procedure. */
  callback(span: ParagraphSpan): Expr;
  methods(context: Context): FlowCode;
}

export function planFlow(model: ProgramModel, names: Names): FlowPlan {
  const plan = new Plan(model, names);
  return {
    callback: (span) => callbackOf(span, plan),
    methods: (context) => writeMethods(plan, context),
  };
}

function writeMethods(plan: Plan, context: Context): FlowCode {
  const writer = new MethodWriter(plan, context);
  const roots = writeRoots(writer, plan, context);
  const shared = new Set(plan.sharedMethods.values());
  for (const [piece, signature] of plan.sharedMethods) writer.piece(piece, signature);
  for (const [routine, signature] of plan.routineMethods) {
    if (!shared.has(signature)) writer.routine(routine, signature);
  }
  const dispatcher = plan.dispatcher ? [dispatcherProperty(writer, plan, context)] : [];
  writeUnreachable(writer, plan, context);

  const others = writer.written
    .filter(({ method }) => !plan.rootNames.includes(method.name))
    .sort((left, right) => left.entry - right.entry)
    .map(({ method }) => method);
  const properties = [...plan.alters.properties(), ...dispatcher, ...entriesProperty(plan)];
  return { methods: [...roots, ...others], properties, ...summaryOf(plan, writer.switched) };
}
