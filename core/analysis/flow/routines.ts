import type { ParagraphSpan } from "../model.js";
import { type Endings, endingsOf } from "./endings.js";
import { addTo, reachableFrom, reversed } from "./graphs.js";
import type { Outline } from "./outline.js";
import { endOf, isEnd, LEAVE, type Place, spanKey, startOf } from "./places.js";
import type { RangeReach, Reach } from "./reach.js";

/** Code that is entered like a function: the main line, a performed range, or an ending. */
export interface Routine {
  entry: Place;
  /** Only a performed range has one. */
  span?: ParagraphSpan;
  returns: boolean;
  /** The places that it runs itself. For a range, those from which it can still return. */
  places: Set<Place>;
  /** Where it jumps to, never to return. */
  escapes: Set<Place>;
  /** The ranges that its PERFORM statements name. */
  performs: Set<Routine>;
  /** The SORT and USE procedures that its statements may start. */
  callbacks: Set<Routine>;
  /**
   * Where its performer must carry on: in the main line, after an escape by it or by a range that
   * it performs, or at a handover.
   */
  resumes: Set<Place>;
}

export interface Routines {
  /** The main line from the program's start, then from each ENTRY. */
  roots: Routine[];
  /** By `spanKey`. */
  ranges: Map<string, Routine>;
  /** By entry. An ending is an escape that is a call: to an abort paragraph, say. */
  endings: Map<Place, Routine>;
  /** The places from which some range can return. */
  performed: Set<Place>;
  /** The entries of the endings that can lead round to themselves. */
  reentrant: Set<Place>;
  /** Those of them that a jump out of a SORT or USE procedure leads to. */
  restarts: Set<Place>;
  cycleOf: Endings["cycleOf"];
}

export function routinesOf(outline: Outline, reach: Reach): Routines {
  const jumps = (place: Place): Place[] => [...(reach.jumps.get(place) ?? [])];
  const ranges = new Map([...reach.ranges].map(([key, range]) => [key, performed(range, jumps)]));
  const rangesAt = (place: Place, callback: boolean): Routine[] =>
    (reach.performs.get(place) ?? []).flatMap((step) =>
      step.callback === callback ? (ranges.get(spanKey(step.span)) ?? []) : [],
    );
  const link = (routine: Routine): void => {
    for (const place of routine.places) {
      for (const range of rangesAt(place, false)) routine.performs.add(range);
      for (const range of rangesAt(place, true)) routine.callbacks.add(range);
    }
  };
  ranges.forEach(link);

  const callbacks = outline.callbacks.flatMap((span) => ranges.get(spanKey(span)) ?? []);
  const calledBack = reachableFrom(callbacks, (range) => range.performs);
  const { cycleOf, reentrant, entries: endingEntries } = endingsOf(ranges, calledBack, reach);
  const leftFor = reachableFrom(
    [...calledBack].flatMap(({ escapes }) => [...escapes]),
    jumps,
  );
  const performers = reversed(ranges.values(), (range) => range.performs);
  const escapers = new Map<Place, Routine[]>();
  for (const range of ranges.values()) {
    for (const target of range.escapes) {
      if (!endingEntries.has(target)) addTo(escapers, target, range);
    }
  }
  for (const [target, sources] of escapers) {
    for (const range of reachableFrom(sources, performers)) range.resumes.add(target);
  }

  const endless = (entry: Place): Routine => {
    const routine = emptyRoutine(entry);
    routine.places = reachableFrom(entry < 0 ? [] : [entry], (place) => {
      const resumed = rangesAt(place, false).flatMap((range) => [...range.resumes]);
      return [...jumps(place), ...resumed].filter((target) => {
        const escapes = target !== entry && endingEntries.has(target);
        if (escapes) routine.escapes.add(target);
        return target >= 0 && !escapes;
      });
    });
    link(routine);
    return routine;
  };
  return {
    roots: [outline.start, ...outline.entries.keys()].map(endless),
    ranges,
    endings: new Map([...endingEntries].map((entry) => [entry, endless(entry)])),
    performed: new Set([...ranges.values()].flatMap(({ places }) => [...places])),
    reentrant,
    restarts: new Set([...reentrant].filter((place) => leftFor.has(place))),
    cycleOf,
  };
}

function emptyRoutine(entry: Place): Routine {
  return {
    entry,
    returns: false,
    places: new Set(),
    escapes: new Set(),
    performs: new Set(),
    callbacks: new Set(),
    resumes: new Set(),
  };
}

function performed(range: RangeReach, jumps: (place: Place) => Place[]): Routine {
  const { span, reached, handovers } = range;
  // A handover is a return too, only to another place.
  const returns = range.returns || handovers.size > 0;
  const routine = {
    ...emptyRoutine(startOf(span.first)),
    span,
    returns,
    resumes: new Set(handovers),
  };
  if (!returns) return { ...routine, escapes: new Set([routine.entry]) };
  const stop = endOf(span.last);
  const returning = reachableFrom([stop, LEAVE, ...handovers], reversed(reached, jumps));
  routine.places = reachableFrom(reached.size > 0 ? [routine.entry] : [], (place) =>
    jumps(place).filter((target) => {
      if (target < 0 || target === stop || handovers.has(target)) return false;
      // An end stays with the paragraph before it, so that every escape is to a paragraph.
      if (returning.has(target) || isEnd(target)) return true;
      routine.escapes.add(target);
      return false;
    }),
  );
  return routine;
}
