import type { Position } from "../../diagnostics/diagnostic.js";
import { addTo, components, reachableFrom } from "./graphs.js";
import { endOf, FINISH, isEnd, LEAVE, type Place, spanKey } from "./places.js";
import type { Reach } from "./reach.js";
import type { Routine, Routines } from "./routines.js";

/**
 * Why the PERFORMs of a range may not be plain calls and returns:
 * - `recursion`: it can be performed while it is in force.
 * - `jumping-recursion`: the same, where the PERFORM, or a GO TO out of the range, serves as a jump.
 * - `crossed-end`: control can fall through its end while it is in force, or after a jump out of it.
 * - `shared-end`: another range with the same end can be performed while it is in force.
 * - `wild-jump`: it jumps into another range, or it is a SORT or USE procedure and hands over.
 * - `uncertain-exit`: it shares with the main line a statement that leaves the newest PERFORM.
 */
export interface Hazard {
  kind:
    | "recursion"
    | "jumping-recursion"
    | "crossed-end"
    | "shared-end"
    | "wild-jump"
    | "uncertain-exit";
  routine: Routine;
  /** A PERFORM of the routine, if there is one. */
  at?: Position;
}

export function allRoutines({ roots, ranges, endings }: Routines): Routine[] {
  return [...roots, ...ranges.values(), ...endings.values()];
}

/** The routines that can start while this one is on the stack, be it live or abandoned. */
export function startedBy(routine: Routine, { endings }: Routines): Routine[] {
  const ended = [...routine.escapes].flatMap((entry) => endings.get(entry) ?? []);
  return [...routine.performs, ...routine.callbacks, ...ended];
}

export function recursions({ ranges }: Routines, reach: Reach): Hazard[] {
  const cycles = components(ranges.values(), (range) => range.performs).filter(
    ([first, second]) => second !== undefined || first.performs.has(first),
  );
  return cycles.flatMap((cycle) => {
    const members = new Set<Routine | undefined>(cycle);
    const jumps = ({ entry, span, places, resumes }: Routine): boolean =>
      resumes.size > 0 ||
      [...places].some(
        (place) =>
          place < entry ||
          (span && place > endOf(span.last)) ||
          reach.performs
            .get(place)
            ?.some(
              (step) => step.next.kind === "jump" && members.has(ranges.get(spanKey(step.span))),
            ),
      );
    const kind = cycle.some(jumps) ? "jumping-recursion" : "recursion";
    return cycle.map((routine) => ({ kind, routine }));
  });
}

/** Jumps that no `return` can express, under either model. */
export function wildJumps(routines: Routines, reach: Reach, callbacks: Routine[]): Hazard[] {
  const { roots, ranges, performed } = routines;
  const intoRanges = [...ranges.values()].filter(({ span, resumes }) => {
    const handovers = span && reach.ranges.get(spanKey(span))?.handovers;
    return [...resumes].some((target) => performed.has(target) && !handovers?.has(target));
  });
  const wild = [...intoRanges, ...callbacks.filter(({ resumes }) => resumes.size > 0)];
  const uncertain = [...ranges.values()].filter(({ places }) =>
    [...places].some(
      (place) => roots.some((root) => root.places.has(place)) && reach.jumps.get(place)?.has(LEAVE),
    ),
  );
  return [
    ...wild.map((routine): Hazard => ({ kind: "wild-jump", routine })),
    ...uncertain.map((routine): Hazard => ({ kind: "uncertain-exit", routine })),
  ];
}

/** Where one return slot for each end would act otherwise than a stack, recursion aside. */
export function slotConflicts(routines: Routines, reach: Reach, outliveCall: boolean): Hazard[] {
  const endingAt = new Map<Place, Routine[]>();
  for (const range of routines.ranges.values()) {
    if (range.span) addTo(endingAt, endOf(range.span.last), range);
  }
  const crossers = new Map<Place, Routine[]>();
  const backToMain = new Set<Routine>();
  for (const routine of allRoutines(routines)) {
    if (routine.resumes.size > 0) backToMain.add(routine);
    for (const place of routine.places) {
      if (isEnd(place)) addTo(crossers, place, routine);
      if (outliveCall && reach.jumps.get(place)?.has(FINISH)) backToMain.add(routine);
    }
  }
  const whileLive = (routine: Routine): Routine[] => [...routine.performs, ...routine.callbacks];
  const whileArmed = (routine: Routine): Routine[] => [
    ...startedBy(routine, routines),
    ...(backToMain.has(routine) ? routines.roots : []),
  ];

  const hazards: Hazard[] = [];
  for (const [end, ranges] of endingAt) {
    const crossing = crossers.get(end);
    for (const routine of ranges) {
      const armed = crossing && reachableFrom([routine], whileArmed);
      if (crossing?.some((other) => armed?.has(other))) {
        hazards.push({ kind: "crossed-end", routine });
      } else if (ranges.length > 1) {
        const inner = reachableFrom([routine], whileLive);
        if (ranges.some((other) => other !== routine && other.returns && inner.has(other))) {
          hazards.push({ kind: "shared-end", routine });
        }
      }
    }
  }
  return hazards;
}
