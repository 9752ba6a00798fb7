import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { cannotKeep } from "../messages.js";
import type { Builder } from "../tree/build.js";
import type { Work } from "../work.js";
import { abort } from "./abort.js";

/** Where a PERFORM model keeps its return points. Ends, and the places after each, count from 1. */
export interface ReturnPoints {
  arm(end: number, place: number, b: Builder): Ast.Statement[];
  /** The statements at an end. `jump` goes to the place that an item names. */
  leave(end: number, jump: (place: Ast.Reference) => Ast.Statement, b: Builder): Ast.Statement[];
  /** The end of the newest PERFORM, or zero. */
  newestEnd(b: Builder): Ast.Reference;
}

const DEEPEST = 9999;

export function returnStack(work: Work): ReturnPoints {
  const number = { picture: "9(4)", value: work.b.number(0) };
  const named = (hint: string): Ast.Reference =>
    work.b.item(work.once(hint, () => work.local(hint, number).name));
  const [depth, end, place] = ["PERFORM-DEPTH", "PERFORM-END", "PERFORM-PLACE"].map(
    (hint) => () => named(hint),
  );
  const saved = (hint: string): Ast.Reference => {
    const name = work.once(hint, () => {
      const element = work.b.entry(5, work.fresh(hint), {
        picture: "9(4)",
        occurs: { max: DEEPEST },
      });
      work.local(`${hint}S`, { children: [element] });
      if (hint === "SAVED-END") work.onEntry.push(work.b.move(0, depth(), end()));
      return element.name ?? hint;
    });
    return work.b.item(name, depth());
  };
  return {
    arm: (last, back, b) => [
      { ...b.add(1, depth()), onException: abort("PERFORMs are nested too deeply", work, b) },
      b.move(end(), saved("SAVED-END")),
      b.move(back, saved("SAVED-PLACE")),
      b.move(last, end()),
    ],
    leave: (last, jump, b) => [
      b.if(b.is(end(), "=", last), [
        b.move(saved("SAVED-END"), end()),
        b.move(saved("SAVED-PLACE"), place()),
        b.subtract(1, depth()),
        jump(place()),
      ]),
    ],
    newestEnd: end,
  };
}

export function returnSlots(work: Work): ReturnPoints {
  const slot = (end: number): Ast.Reference => {
    const name = work.once(`slot ${end}`, () => {
      const item = work.local("RETURN-SLOT", { picture: "9(4)", value: work.b.number(0) });
      if (!work.ast.traits.slotsOutliveCall) work.onEntry.push(work.b.move(0, item));
      return item.name;
    });
    return work.b.item(name);
  };
  return {
    arm: (end, place, b) => [b.move(place, slot(end))],
    leave: (end, jump, b) => {
      const place = work.scratch("PERFORM-PLACE", { picture: "9(4)" });
      return [b.move(slot(end), place), b.move(0, slot(end)), jump(place)];
    },
    newestEnd: ({ at }) => {
      throw new Refusal(
        cannotKeep(at, "an exit from the newest PERFORM, where PERFORMs keep no stack"),
      );
    },
  };
}
