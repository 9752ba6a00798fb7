import { FINISH } from "../../../core/analysis/flow/places.js";
import type { ParagraphSpan, ProgramModel } from "../../../core/analysis/model.js";
import { literal, method, property, self } from "../build.js";
import type { Context } from "../context.js";
import type { Names } from "../names.js";
import type { ClassProperty, Expr, Method, Stmt } from "../tree.js";
import { callbackOf } from "./calls.js";
import { dispatcherProperty } from "./dispatch.js";
import { endless, remarks } from "./jumps.js";
import { MethodWriter } from "./methods.js";
import { Plan } from "./plan.js";
import { type FlowSummary, summaryOf } from "./summary.js";
import { writeUnreachable } from "./unreachable.js";

/** What `run` takes, and what it does before the first paragraph. */
export interface Entry {
  parameters: Method["parameters"];
  prologue: Stmt[];
}

export interface FlowCode extends FlowSummary {
  /** `run`, then the others in the order of the source. */
  methods: Method[];
  properties: ClassProperty[];
}

export interface FlowPlan {
  /** A function that performs a SORT or USE procedure. */
  callback(span: ParagraphSpan): Expr;
  methods(context: Context, entry: Entry): FlowCode;
}

export function planFlow(model: ProgramModel, names: Names): FlowPlan {
  const plan = new Plan(model, names);
  return {
    callback: (span) => callbackOf(span, plan),
    methods: (context, entry) => writeMethods(plan, context, entry),
  };
}

function writeMethods(plan: Plan, context: Context, { parameters, prologue }: Entry): FlowCode {
  const writer = new MethodWriter(plan, context);
  const main = writeMain(writer, plan);
  const shared = new Set(plan.sharedMethods.values());
  for (const [piece, signature] of plan.sharedMethods) writer.piece(piece, signature);
  for (const [routine, signature] of plan.routineMethods) {
    if (!shared.has(signature)) writer.routine(routine, signature);
  }
  const dispatcher = plan.dispatcher ? [dispatcherProperty(writer, plan, context)] : [];
  writeUnreachable(writer, plan, context);

  const run: Method = {
    kind: "method",
    name: "run",
    parameters,
    returns: "void",
    doc: main.doc,
    at: plan.model.ast.procedure.at,
    body: [...prologue, ...main.body, ...remarks(writer.comments.stray)],
  };
  const others = writer.written
    .filter(({ method }) => method !== main)
    .sort((left, right) => left.entry - right.entry)
    .map(({ method }) => method);
  const properties = [...plan.alters.properties(), ...dispatcher];
  return { methods: [run, ...others], properties, ...summaryOf(plan, writer.switched) };
}

function writeMain(writer: MethodWriter, plan: Plan): Pick<Method, "body" | "doc"> {
  const { main } = plan.flow;
  if (main.entry === FINISH) return { body: [] };
  if (!plan.dispatcher) return writer.routine(main, { name: "run", next: FINISH, others: [] });
  const start = literal(plan.places.label(main.entry));
  return { body: [endless(method(property(self, plan.dispatcher), "start", start))] };
}
