import type { Routine } from "../../../core/analysis/flow/index.js";
import { endOf, type Place } from "../../../core/analysis/flow/places.js";
import type { ParagraphSpan } from "../../../core/analysis/model.js";
import { arrow, literal, method, property, self, statement } from "../build.js";
import type { Expr, Stmt } from "../tree.js";
import { select } from "./branches.js";
import { endless, goTo } from "./jumps.js";
import type { Plan, Signature } from "./plan.js";

/** Calls a method, and jumps to where it says. `next` is what follows if it says nothing. */
export function callOf(signature: Signature, plan: Plan, next: Stmt[] = []): Stmt[] {
  const call = method(self, signature.name);
  if (signature.next === undefined && signature.others.length === 0) return [endless(call)];
  if (signature.others.length === 0) return [statement(call), ...next];
  const cases = signature.others.map((place) => ({
    tests: [literal(plan.places.label(place))],
    body: [goTo(place)],
  }));
  return [...select(call, cases, []), ...next];
}

/** Calls a method that stands for some places, and jumps on in every case. */
export function passThrough(signature: Signature, plan: Plan): Stmt[] {
  return callOf(signature, plan, signature.next === undefined ? [] : [goTo(signature.next)]);
}

/** Goes to a place from which the run never comes back. */
export function escapeTo(place: Place, plan: Plan): Stmt[] {
  const ending = plan.routes.ending(place);
  const signature = ending && plan.routineMethods.get(ending);
  return signature ? passThrough(signature, plan) : [goTo(place)];
}

/** The labels of a range's start and end, as the dispatcher takes them. */
export function boundsOf({ entry }: Routine, span: ParagraphSpan, plan: Plan): Expr[] {
  return [entry, endOf(span.last)].map((place) => literal(plan.places.label(place)));
}

export function callbackOf(span: ParagraphSpan, plan: Plan): Expr {
  const routine = plan.routes.range(span);
  if (!routine) throw new Error(`${plan.places.range(span)} is not a SORT or USE procedure`);
  const signature = plan.routineMethods.get(routine);
  const call = plan.flow.dispatched.has(routine)
    ? [
        statement(
          method(property(self, plan.dispatcher), "perform", ...boundsOf(routine, span, plan)),
        ),
      ]
    : signature
      ? callOf(signature, plan)
      : escapeTo(routine.entry, plan);
  const body = [...plan.alters.resets(undefined, span.first), ...call];
  const [only] = body;
  return arrow(body.length === 1 && only.kind === "expression" ? only.expression : body);
}
