import { components, reachableFrom, reversed } from "./graphs.js";
import { type Place, spanKey } from "./places.js";
import type { Reach } from "./reach.js";
import type { Routine } from "./routines.js";

/** Which escapes can be calls. Every other one must unwind the stack and resume the main line. */
export interface Endings {
  entries: Set<Place>;
  /** Those that can lead round to themselves, and so must unwind the stack first. */
  reentrant: Set<Place>;
  /** Places have the same number if each can lead to the other, by jumps and PERFORMs. */
  cycleOf: Map<Place, number>;
}

/** `calledBack` holds the ranges that can run under a SORT or USE procedure. */
export function endingsOf(
  ranges: Map<string, Routine>,
  calledBack: Set<Routine>,
  reach: Reach,
): Endings {
  const jumps = (place: Place): Place[] => [...(reach.jumps.get(place) ?? [])];
  const performs = (place: Place): Routine[] =>
    (reach.performs.get(place) ?? []).flatMap(({ span }) => ranges.get(spanKey(span)) ?? []);
  const leadsTo = (place: Place): Place[] => [
    ...jumps(place),
    ...performs(place).map(({ entry }) => entry),
  ];
  const places = [...reach.jumps.keys()];
  const cycles = components(places, leadsTo);
  const cycleOf = new Map(cycles.flatMap((cycle, number) => cycle.map((place) => [place, number])));
  const together = (from: Place, to: Place): boolean => cycleOf.get(from) === cycleOf.get(to);

  const targets = new Set([...ranges.values()].flatMap(({ escapes }) => [...escapes]));
  const cyclic = new Set<Place>();
  for (const cycle of cycles) {
    const members = cycle.filter((place) => targets.has(place));
    if (members.length > 1) for (const place of members) cyclic.add(place);
  }
  for (const range of ranges.values()) {
    for (const place of range.places) {
      for (const to of jumps(place))
        if (range.escapes.has(to) && together(place, to)) cyclic.add(to);
    }
  }
  const enteredFromOutside = new Set<number | undefined>();
  for (const place of places) {
    for (const { entry, returns } of performs(place)) {
      if (!returns && together(place, entry)) cyclic.add(entry);
      if (returns && !together(place, entry)) enteredFromOutside.add(cycleOf.get(entry));
    }
  }

  // Unwinding by a throw is slow, so it is kept for what no `return` can do, and for abort
  // paragraphs that use a range which can itself abort. Those are in no loop of their own.
  const beyondRuntime = reachableFrom(
    [...calledBack].flatMap(({ escapes }) => [...escapes]),
    leadsTo,
  );
  const looping = new Set(
    components(cyclic, jumps)
      .filter(([first, second]) => second !== undefined || jumps(first).includes(first))
      .flat(),
  );
  const isAbort = (place: Place): boolean =>
    !looping.has(place) && enteredFromOutside.has(cycleOf.get(place));
  const resumed = [...cyclic].filter((place) => !beyondRuntime.has(place) && !isAbort(place));
  const resuming = reachableFrom(resumed, reversed(places, leadsTo));
  const entries = new Set([...targets].filter((place) => !resuming.has(place)));
  return {
    entries,
    reentrant: new Set([...cyclic].filter((place) => entries.has(place))),
    cycleOf,
  };
}
