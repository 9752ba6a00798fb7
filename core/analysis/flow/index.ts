import type { Traits } from "../../ast/index.js";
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
import { type Assumptions, type Reach, reachOf } from "./reach.js";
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
}

type Survey = Omit<Flow, "outline" | "reachable" | "dispatched">;

/** Finds where control can go in a program, and which PERFORMs are plain calls. */
export function analyzeFlow(model: ProgramModel): Flow {
  const outline = outlineOf(model);
  const slots = model.traits.perform === "slots";
  const survey = (assumptions: Assumptions): Survey => surveyOf(outline, model.traits, assumptions);
  const first = survey({});
  const flowOf = (last: Survey, dispatched: Set<Routine>): Flow => {
    const { recursions, differences, restarts } = first;
    const tangles = dispatched.size > 0 ? first.tangles : [];
    const reachable = model.paragraphs.map(({ index }) => last.reach.jumps.has(startOf(index)));
    return { ...last, recursions, differences, restarts, tangles, outline, reachable, dispatched };
  };
  const seedsOf = ({ tangles }: Survey): Routine[] => tangles.map(({ routine }) => routine);
  if (!slots || first.tangles.length === 0) {
    return flowOf(first, withDependents(seedsOf(first), first, slots));
  }

  // The commonest conflict is a GO TO from an inner range to the exit of the range around it.
  const handing = survey({ claimed: placesInRanges(first) });
  if (handing.tangles.length === 0) return flowOf(handing, new Set());

  // Once slots and stack part ways, a dispatched range may return or fall through anywhere.
  // That can bring more code to life, so the search is made again.
  const loose = new Set<string>();
  for (let last = first; ; last = survey({ loose })) {
    const seeds = [...seedsOf(last), ...[...loose].flatMap((key) => last.ranges.get(key) ?? [])];
    const dispatched = withDependents(seeds, last, slots);
    const known = loose.size;
    for (const { span } of dispatched) if (span) loose.add(spanKey(span));
    if (loose.size === known) return flowOf(last, dispatched);
  }
}

function surveyOf(outline: Outline, traits: Traits, assumptions: Assumptions): Survey {
  const reach = reachOf(outline, assumptions);
  const routines = routinesOf(outline, reach);
  const located = locator(reach);
  const recursive = recursions(routines, reach).map(located);
  const conflicts = slotConflicts(routines, reach, traits.slotsOutliveCall ?? false).map(located);
  const differences = [...recursive, ...conflicts];
  const callbacks = outline.callbacks.flatMap((span) => routines.ranges.get(spanKey(span)) ?? []);
  const tangles = [
    ...(traits.perform === "slots"
      ? differences
      : recursive.filter(({ kind }) => kind !== "recursion")),
    ...wildJumps(routines, reach, callbacks).map(located),
  ];
  return { ...routines, reach, recursions: recursive, differences, tangles };
}

function placesInRanges({ ranges }: Routines): Set<Place> {
  const places = new Set<Place>();
  for (const { span, returns } of ranges.values()) {
    if (!span || !returns) continue;
    for (let paragraph = span.first; paragraph <= span.last; paragraph++)
      places.add(startOf(paragraph));
  }
  return places;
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
