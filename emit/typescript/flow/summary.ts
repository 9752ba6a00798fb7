import { paragraphAt, type Place, startOf } from "../../../core/analysis/flow/places.js";
import { walk } from "../../../core/ast/walk.js";
import { attempt } from "../../../core/diagnostics/diagnostic.js";
import { tanglesOf } from "./dispatch.js";
import type { Plan } from "./plan.js";

export interface FlowSummary {
  flow: "structured" | "dispatch";
  /** Why, for `dispatch`. */
  reason?: string;
  /**
   * The GO TO statements of the paragraphs that can run. One is not structured if it is altered,
   * or leads to a label of the dispatcher or of a `switch` on a variable.
   */
  goTos: { total: number; structured: number };
}

export function summaryOf(plan: Plan, switched: Set<Place>): FlowSummary {
  const { model, routes, places } = plan;
  const goTos = { total: 0, structured: 0 };
  for (const { index, node } of model.paragraphs) {
    if (!plan.flow.reachable[index]) continue;
    const isDispatched = (target: Place): boolean =>
      switched.has(target) || (plan.pieces.get(target)?.dispatched ?? false);
    walk(node, {
      "go-to": ({ targets }) => {
        const leads = attempt(
          () => {},
          () => targets.map((target) => routes.through(startOf(model.procedure(target).first))),
        );
        goTos.total++;
        if (!plan.alters.at(index) && !leads?.some(isDispatched)) goTos.structured++;
      },
    });
  }
  const entries = [...switched].slice(0, 5).map((place) => places.title(paragraphAt(place)));
  const knots =
    entries.length > 0
      ? [`GO TO makes a loop with several ways in, or nests too deep, at ${entries.join(", ")}`]
      : [];
  const reasons = [...tanglesOf(plan), ...knots];
  return reasons.length > 0
    ? { flow: "dispatch", reason: reasons.join("; "), goTos }
    : { flow: "structured", goTos };
}
