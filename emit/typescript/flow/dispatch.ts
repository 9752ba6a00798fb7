import type { Place } from "../../../core/analysis/flow/places.js";
import { array, arrow, construct, literal, method, object, runtime, self } from "../build.js";
import type { Context } from "../context.js";
import type { ClassProperty, Expr, Property } from "../tree.js";
import { tangleReasons } from "./messages.js";
import type { MethodWriter } from "./methods.js";
import { lowerPlace } from "./paragraphs.js";
import type { Piece } from "./pieces.js";
import type { Plan } from "./plan.js";

/** The table of the dispatcher: for each label, a method to run and the label that follows. */
export function dispatcherProperty(
  writer: MethodWriter,
  plan: Plan,
  context: Context,
): ClassProperty {
  const label = (place: Place): Expr => literal(plan.places.label(place));
  const stepOf = (piece: Piece): Expr => {
    const next = piece.exits.at(0);
    let signature = plan.sharedMethods.get(piece);
    if (!signature) {
      const code = [...piece.places].flatMap((place) => lowerPlace(place, plan, context));
      if (code.every(({ kind }) => kind === "break")) {
        return next === undefined
          ? object({ run: arrow(method(self, "exitProgram")) })
          : label(next);
      }
      signature = { name: plan.names.procedure(plan.places.word(piece.entry)), next, others: [] };
      writer.piece(piece, signature);
    }
    const run = arrow(method(self, signature.name));
    return object({ run, next: signature.next === undefined ? undefined : label(signature.next) });
  };
  const steps = [...plan.pieces.values()]
    .filter(({ dispatched }) => dispatched)
    .map((piece): Property => ({ name: plan.places.label(piece.entry), value: stepOf(piece) }));

  const { perform, slotsOutliveCall } = plan.model.traits;
  const restarts = [...plan.flow.restarts].map(label);
  return {
    kind: "class-property",
    modifiers: "private readonly",
    name: plan.dispatcher,
    type: { name: "Dispatcher", from: "runtime" },
    comments: tanglesOf(plan).map((reason) => `${reason}.`),
    value: construct(
      runtime("Dispatcher"),
      literal(perform === "slots" && slotsOutliveCall ? "lasting slots" : perform),
      { kind: "object", properties: steps, multiline: true },
      ...(restarts.length > 0 ? [array(restarts)] : []),
    ),
  };
}

const MOST_REASONS = 5;

export function tanglesOf({ flow, places }: Plan): string[] {
  const reasons = flow.tangles.flatMap(({ kind, routine: { span } }) =>
    span ? [`${places.range(span)} ${tangleReasons[kind]}`] : [],
  );
  return [...new Set(reasons)].slice(0, MOST_REASONS);
}
