import type { Position } from "../../diagnostics/diagnostic.js";
import type { ProgramModel } from "../model.js";
import { addTo, reachableFrom, reversed } from "./graphs.js";
import {
  allRoutines,
  type Hazard,
  recursions,
  slotConflicts,
  startedBy,
  wildJumps,
} from "./hazards.js";
import { type Outline, outlineOf } from "./outline.js";
import { endOf, type Place, spanKey, startOf } from "./places.js";
import { type Reach, reachOf } from "./reach.js";
import { type Routine, type Routines, routinesOf } from "./routines.js";

export type { Hazard, Routine };

export interface Flow extends Routines {
  outline: Outline;
  reach: Reach;
  /** Whether control can come to each paragraph. */
  reachable: boolean[];
  /** The ranges that can be performed while they are in force. */
  recursions: Hazard[];
  /** Where the two PERFORM models can differ, recursion included. */
  differences: Hazard[];
  /** Why some PERFORMs must keep their return points at run time, under the program's model. */
  tangles: Hazard[];
  /** The routines that do so: the tangled ones and all that lead to them. */
  dispatched: Set<Routine>;
  /** Where a SORT or USE procedure jumps back into a loop of the main line. */
  restarts: Set<Place>;
}

/** Finds where control can go in a program, and which PERFORMs are plain calls. */
export function analyzeFlow(model: ProgramModel): Flow {
  const outline = outlineOf(model);
  const { perform, slotsOutliveCall = false } = model.traits;
  const loose = new Set<string>();
  let first: Pick<Flow, "recursions" | "differences" | "tangles" | "restarts"> | undefined;
  for (;;) {
    const reach = reachOf(outline, loose);
    const routines = routinesOf(outline, reach);
    const located = locator(reach);
    const recursive = recursions(routines, reach).map(located);
    const conflicts = slotConflicts(routines, reach, slotsOutliveCall).map(located);
    const differences = [...recursive, ...conflicts];
    const callbacks = outline.callbacks.flatMap((span) => routines.ranges.get(spanKey(span)) ?? []);
    const tangles = [
      ...(perform === "slots" ? differences : recursive.filter(({ kind }) => kind !== "recursion")),
      ...wildJumps(routines, reach, callbacks).map(located),
    ];
    const restarts = new Set(callbacks.flatMap(({ resumes }) => [...resumes]));
    first ??= { recursions: recursive, differences, tangles, restarts };
    const seeds = [
      ...tangles.map(({ routine }) => routine),
      ...[...loose].flatMap((key) => routines.ranges.get(key) ?? []),
    ];
    const dispatched = withDependents(seeds, routines, perform === "slots");

    // Once slots and stack part ways, a dispatched range may return or fall through anywhere.
    // That can bring more code to life, so the search is made again.
    const known = loose.size;
    if (perform === "slots") for (const { span } of dispatched) if (span) loose.add(spanKey(span));
    if (loose.size > known) continue;
    const reachable = model.paragraphs.map(({ index }) => reach.jumps.has(startOf(index)));
    return { ...routines, ...first, outline, reach, reachable, dispatched };
  }
}

function locator(reach: Reach): (hazard: Hazard) => Hazard {
  const sites = new Map<string, Position>();
  for (const steps of reach.performs.values()) {
    for (const { span, at } of steps) if (!sites.has(spanKey(span))) sites.set(spanKey(span), at);
  }
  return (hazard) => {
    const { span } = hazard.routine;
    return { ...hazard, at: span && sites.get(spanKey(span)) };
  };
}

/** Plain methods never call the dispatcher, nor resume a main line that it runs. */
function withDependents(seeds: Routine[], routines: Routines, slots: boolean): Set<Routine> {
  if (seeds.length === 0) return new Set();
  const all = allRoutines(routines);
  const callers = reversed(all, (routine) => startedBy(routine, routines));
  const touching = new Map<Place, Routine[]>();
  for (const routine of slots ? all : []) {
    const own = routine.span ? [endOf(routine.span.last)] : [];
    for (const place of [...routine.places, ...own]) addTo(touching, place, routine);
  }
  const resuming = all.filter(({ resumes }) => resumes.size > 0);
  return reachableFrom([...routines.roots, ...seeds, ...resuming], (routine) => [
    ...callers(routine),
    ...((routine.span && touching.get(endOf(routine.span.last))) ?? []),
  ]);
}
