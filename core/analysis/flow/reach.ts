import type { ParagraphSpan } from "../model.js";
import type { Outline, PerformStep, Step } from "./outline.js";
import { endOf, LEAVE, type Place, spanKey, startOf } from "./places.js";

/** What control can reach between the PERFORM of a range and the range's end. */
export interface RangeReach {
  span: ParagraphSpan;
  /** It stops short at the main line, unless the main line leads to the range's end. */
  reached: Set<Place>;
  returns: boolean;
  /** The places in other ranges that it jumps to, and where its performer carries on. */
  handovers: Set<Place>;
}

export interface Reach {
  /** What control can reach with no PERFORM in force. */
  mainLine: Set<Place>;
  /** Each range that can be performed, by `spanKey`. */
  ranges: Map<string, RangeReach>;
  /** Has an entry for each place that control can pass through. */
  jumps: Map<Place, Set<Place>>;
  performs: Map<Place, PerformStep[]>;
}

/** What is taken for granted about a program with one return slot for each end. */
export interface Assumptions {
  /** The ranges, by `spanKey`, that may both return and fall through at any end. */
  loose?: ReadonlySet<string>;
  /** A range that jumps out to one of these places is over, and its performer carries on there. */
  claimed?: ReadonlySet<Place>;
}

/** One search through the places: that of a range, or of the main line, which has no `stop`. */
interface Search {
  reached: Set<Place>;
  range?: RangeReach;
  stop?: Place;
  /** What follows each PERFORM of the range, until the range is known to return. */
  waiting: [Place, Step][];
  /** The places that perform the range. */
  performers: Place[];
  /** The jumps into the main line that have not been followed. */
  parked: Place[];
}

/**
 * Finds what can run when only the newest PERFORM returns. What follows a PERFORM counts once its
 * range is seen to return.
 */
export function reachOf(outline: Outline, { loose = new Set(), claimed }: Assumptions): Reach {
  const main: Search = { reached: new Set(), waiting: [], performers: [], parked: [] };
  const searches = new Map<string, Search>();
  const jumps = new Map<Place, Set<Place>>();
  const performs = new Map<Place, PerformStep[]>();
  const visitors = outline.steps.map((): Search[] => []);
  const parkedUntil = outline.steps.map((): Search[] => []);
  const taken = new Set<Step>();
  const tasks: (() => void)[] = [];
  // Jumps out of a range come last. By then the main line is known, and no range need search it.
  const lateTasks: (() => void)[] = [];
  let mainLeaves = false;

  const unpark = (search: Search): void => {
    for (const place of search.parked.splice(0)) tasks.push(() => visit(search, place));
  };

  const finish = (search: Search): void => {
    if (search.range) search.range.returns = true;
    for (const [place, step] of search.waiting.splice(0)) tasks.push(() => take(place, step));
  };

  const follow = (search: Search, target: Place): void => {
    if (search.reached.has(target)) return;
    const span = search.range?.span;
    const outside = span && (target < startOf(span.first) || target > endOf(span.last));
    if (outside && claimed?.has(target)) tasks.push(() => handOver(search, target));
    else (outside ? lateTasks : tasks).push(() => visit(search, target));
  };

  const addJump = (place: Place, target: Place): void => {
    jumps.get(place)?.add(target);
    for (const search of visitors[place]) follow(search, target);
  };

  const handOver = ({ range, performers }: Search, target: Place): void => {
    if (!range || range.handovers.has(target)) return;
    range.handovers.add(target);
    for (const place of performers) addJump(place, target);
  };

  const visit = (search: Search, place: Place): void => {
    if (place === LEAVE && search === main) {
      mainLeaves = true;
      searches.forEach(unpark);
    }
    if (place === search.stop || place === LEAVE) return finish(search);
    if (place < 0 || search.reached.has(place)) return;
    const { stop } = search;
    if (stop !== undefined && main.reached.has(place) && !main.reached.has(stop) && !mainLeaves) {
      if (search.parked.push(place) === 1) parkedUntil[stop].push(search);
      return;
    }
    search.reached.add(place);
    if (search === main) parkedUntil[place].forEach(unpark);
    visitors[place].push(search);
    const targets = jumps.get(place);
    if (targets) return targets.forEach((target) => follow(search, target));
    jumps.set(place, new Set());
    performs.set(place, []);
    take(place, outline.steps[place]);
  };

  const searchOf = (span: ParagraphSpan): Search => {
    const key = spanKey(span);
    const known = searches.get(key);
    if (known) return known;
    const range = {
      span,
      reached: new Set<Place>(),
      returns: loose.has(key),
      handovers: new Set<Place>(),
    };
    const { reached } = range;
    const search: Search = {
      reached,
      range,
      stop: endOf(span.last),
      waiting: [],
      performers: [],
      parked: [],
    };
    searches.set(key, search);
    tasks.push(() => visit(loose.has(key) ? main : search, startOf(span.first)));
    return search;
  };

  const take = (place: Place, first: Step): void => {
    const steps = [first];
    for (const step of steps) {
      if (taken.has(step)) continue;
      taken.add(step);
      if (step.kind === "fork") steps.push(...step.options);
      else if (step.kind === "jump") addJump(place, step.target);
      else {
        performs.get(place)?.push(step);
        const search = searchOf(step.span);
        search.performers.push(place);
        for (const target of search.range?.handovers ?? []) addJump(place, target);
        if (search.range?.returns) steps.push(step.next);
        else search.waiting.push([place, step.next]);
      }
    }
  };

  outline.callbacks.forEach(searchOf);
  for (const start of [outline.start, ...outline.entries.keys()]) visit(main, start);
  for (let task; (task = tasks.pop() ?? lateTasks.pop());) task();

  const ranges = new Map<string, RangeReach>();
  for (const [key, { range }] of searches) if (range) ranges.set(key, range);
  return { mainLine: main.reached, ranges, jumps, performs };
}
