import {
  endOf,
  FINISH,
  isEnd,
  paragraphAt,
  type Place,
  spanKey,
  startOf,
} from "../../../core/analysis/flow/places.js";
import type { ParagraphSpan } from "../../../core/analysis/model.js";
import { callRuntime, method, self, statement, unary } from "../build.js";
import type { Context } from "../context.js";
import type { Stmt } from "../tree.js";
import { boundsOf, callOf, escapeTo, passThrough } from "./calls.js";
import { completes, endless, goTo } from "./jumps.js";
import type { Plan } from "./plan.js";
import type { Site } from "./site.js";
import { lowerStatements } from "./statements.js";

/** The code of a place that control can reach, ending in its jump onward. */
export function lowerPlace(place: Place, plan: Plan, context: Context): Stmt[] {
  const { routes, model } = plan;
  const paragraph = paragraphAt(place);
  const jump = (target: Place): Stmt[] => {
    const to = routes.through(target);
    return routes.endingCalled(place, to) ? escapeTo(to, plan) : [goTo(to)];
  };
  if (!isEnd(place)) {
    return lowerParagraph(paragraph, plan, context, {
      goTo: jump,
      perform: (span) => performOf(span, plan),
    });
  }
  if (paragraph + 1 < model.paragraphs.length) {
    return [...plan.alters.resets(paragraph, paragraph + 1), ...jump(startOf(paragraph + 1))];
  }
  return [model.traits.faultAtEnd ? endless(method(self, "ranOffTheEnd")) : goTo(FINISH)];
}

export function lowerParagraph(
  paragraph: number,
  plan: Plan,
  context: Context,
  transfers: Pick<Site, "goTo" | "perform">,
): Stmt[] {
  const site = {
    context,
    plan,
    paragraph,
    exits: {},
    counters: 0,
    lower: lowerStatements,
    ...transfers,
  };
  const body = lowerStatements(plan.model.paragraphs[paragraph].node.sentences, site);
  return completes(body) ? [...body, ...transfers.goTo(endOf(paragraph))] : body;
}

function performOf(span: ParagraphSpan, plan: Plan): Stmt[] {
  const routine = plan.routes.range(span);
  // A range without a routine is performed only by statements that nothing leads to.
  if (!routine) return [];
  if (plan.flow.dispatched.has(routine)) {
    const request = unary("yield", callRuntime("perform", ...boundsOf(routine, span, plan)));
    return [routine.returns ? statement(request) : endless(request)];
  }
  const signature = plan.routineMethods.get(routine);
  if (!signature) return escapeTo(routine.entry, plan);
  const ends = plan.flow.reach.ranges.get(spanKey(span))?.returns;
  // A range that only ever hands over never comes to its end, so its last label need not be tested.
  const { others } = signature;
  return ends
    ? callOf(signature, plan)
    : passThrough({ ...signature, next: others.at(-1), others: others.slice(0, -1) }, plan);
}
