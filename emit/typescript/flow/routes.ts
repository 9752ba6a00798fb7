import type { Flow, Routine } from "../../../core/analysis/flow/index.js";
import {
  endOf,
  isEnd,
  LEAVE,
  paragraphAt,
  type Place,
  spanKey,
  startOf,
} from "../../../core/analysis/flow/places.js";
import type { ParagraphSpan, ProgramModel } from "../../../core/analysis/model.js";
import type { Alters } from "./alter.js";

/** The jumps as the TypeScript makes them: past empty paragraphs, and as calls where they can be. */
export class Routes {
  /** The ends at which some PERFORM can return. */
  readonly stops = new Set<Place>();
  /** The places that some range jumps out to. */
  readonly escapes = new Set<Place>();
  /** Those of them that a GO TO or the runtime leads to, and not only a PERFORM. */
  readonly jumpedTo = new Set<Place>();
  private readonly onward: Place[] = [];

  constructor(
    private readonly model: ProgramModel,
    private readonly flow: Flow,
    alters: Alters,
  ) {
    for (const range of flow.ranges.values()) {
      const stop = this.stopOf(range);
      if (stop !== undefined) this.stops.add(stop);
      for (const place of range.escapes) this.escapes.add(place);
      for (const place of range.resumes) this.escapes.add(place);
      if (range.returns) for (const place of range.escapes) this.jumpedTo.add(place);
    }
    for (const { first } of flow.outline.callbacks) this.jumpedTo.add(startOf(first));
    for (const place of flow.restarts) this.escapes.add(place);
    const last = endOf(model.paragraphs.length - 1);
    for (let place = last; place >= 0; place--) {
      const paragraph = paragraphAt(place);
      const idle = isEnd(place)
        ? place < last && alters.resets(paragraph, paragraph + 1).length === 0
        : this.isBlank(paragraph);
      const passed = idle && !this.stops.has(place) && !this.escapes.has(place);
      this.onward[place] = passed ? this.onward[place + 1] : place;
    }
  }

  stopOf(routine: Routine): Place | undefined {
    const ends = routine.returns || this.flow.dispatched.has(routine);
    return routine.span && ends ? endOf(routine.span.last) : undefined;
  }

  range(span: ParagraphSpan): Routine | undefined {
    return this.flow.ranges.get(spanKey(span));
  }

  isBlank(paragraph: number): boolean {
    const { sentences } = this.model.paragraphs[paragraph].node;
    return sentences.every(({ statements }) => statements.every(({ kind }) => kind === "continue"));
  }

  /** Whether a place has nothing to do but pass control on. */
  isIdle(place: Place): boolean {
    return isEnd(place) || this.isBlank(paragraphAt(place));
  }

  /** The first place from this one that has something to do. */
  through(place: Place): Place {
    return place < 0 ? place : this.onward[place];
  }

  /** The ending that starts at a place, if it is a plain method. */
  ending(place: Place): Routine | undefined {
    const ending = this.flow.endings.get(place);
    return ending && !this.flow.dispatched.has(ending) ? ending : undefined;
  }

  /** The ending that a jump calls, whichever routine it runs in. */
  endingCalled(from: Place, to: Place): Routine | undefined {
    const { performed, cycleOf } = this.flow;
    return performed.has(to) || cycleOf.get(from) === cycleOf.get(to) ? undefined : this.ending(to);
  }

  /** Whether a statement that leaves the newest PERFORM can find one, and can find none. */
  performState(place: Place): { performed: boolean; unperformed: boolean } {
    return {
      performed: this.flow.performed.has(place),
      unperformed: this.flow.roots.some(({ places }) => places.has(place)),
    };
  }

  /** The ranges that the PERFORM statements at a place name. */
  performedAt(place: Place): Routine[] {
    const steps = this.flow.reach.performs.get(place) ?? [];
    return steps.flatMap(({ span, callback }) => (callback ? [] : (this.range(span) ?? [])));
  }

  /** Where the code of a place can jump to. Leaving the program is no jump. */
  from(place: Place): Place[] {
    const jumps = [...(this.flow.reach.jumps.get(place) ?? [])]
      .filter((target) => target >= 0 || (target === LEAVE && this.flow.performed.has(place)))
      .map((target) => this.through(target))
      .filter((target) => !this.endingCalled(place, target));
    const resumes = this.performedAt(place).flatMap((range) =>
      this.flow.dispatched.has(range) ? [] : [...range.resumes],
    );
    return [...jumps, ...resumes];
  }

  isLive(place: Place): boolean {
    return this.flow.reach.jumps.has(place);
  }
}
