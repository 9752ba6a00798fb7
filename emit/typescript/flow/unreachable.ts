import { endOf, FINISH, type Place, startOf } from "../../../core/analysis/flow/places.js";
import type { ParagraphSpan } from "../../../core/analysis/model.js";
import { method, self, statement } from "../build.js";
import type { Context } from "../context.js";
import type { Stmt } from "../tree.js";
import { escapeTo } from "./calls.js";
import { endless, goTo, remarks, replaceGoTos, targetsOf } from "./jumps.js";
import type { MethodWriter } from "./methods.js";
import { lowerParagraph } from "./paragraphs.js";
import type { Plan } from "./plan.js";

/** Keeps each paragraph that nothing leads to as a method that nothing calls. */
export function writeUnreachable(writer: MethodWriter, plan: Plan, context: Context): void {
  const { model, routes, places } = plan;
  const dead = model.paragraphs
    .map(({ index }) => index)
    .filter((index) => !writer.covered.has(index) && writer.comments.before.has(index));
  const names = new Map(dead.map((index) => [index, plan.names.procedure(places.title(index))]));

  /** The end of the empty paragraphs, if any, that follow this one. */
  const lastBlankAfter = (paragraph: number): number => {
    let last = paragraph;
    while (last + 1 < model.paragraphs.length && routes.isBlank(last + 1)) last++;
    return last;
  };
  const perform = (span: ParagraphSpan): Stmt[] => {
    const routine = routes.range(span);
    if (routine && !routine.returns && routes.ending(routine.entry))
      return escapeTo(routine.entry, plan);
    const alone = span.last >= span.first && span.last <= lastBlankAfter(span.first);
    const name =
      (routine && plan.routineMethods.get(routine)?.name) ?? (alone && names.get(span.first));
    return name ? [statement(method(self, name))] : remarks([`PERFORM ${places.range(span)}`]);
  };

  for (const [paragraph, name] of names) {
    const entry = startOf(paragraph);
    const next = endOf(paragraph);
    const last = endOf(lastBlankAfter(paragraph));
    const jump = (target: Place): Stmt[] => [
      goTo(target > entry && target <= last ? next : target),
    ];
    const body = replaceGoTos(
      lowerParagraph(paragraph, plan, context, { goTo: jump, perform }),
      (place) => (place === FINISH ? [endless(method(self, "exitProgram"))] : undefined),
    );
    const targets = new Set(targetsOf(body));
    const others = [...targets].filter((place) => place !== entry && place !== next);
    const signature = {
      name,
      next: targets.has(next) || others.length === 0 ? next : undefined,
      others,
    };
    const draft = { signature, entry, nodes: new Map([[entry, body]]), own: new Set([entry]) };
    writer.write(draft, ["Unreachable: nothing in the program leads here."]).modifiers =
      "protected";
  }
}
