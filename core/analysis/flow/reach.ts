import type { ParagraphSpan } from "../model.js";
import type { Outline, PerformStep, Step } from "./outline.js";
import { endOf, LEAVE, type Place, spanKey, startOf } from "./places.js";

/** What control can reach between the PERFORM of a range and the range's end. */
export interface RangeReach {
  span: ParagraphSpan;
  /** It stops short at the main line, unless the main line leads to the range's end. */
  reached: Set<Place>;
  returns: boolean;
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

/** One search through the places: that of a range, or of the main line, which has no `stop`. */
interface Search {
  reached: Set<Place>;
  range?: RangeReach;
  stop?: Place;
  /** What follows each PERFORM of the range, until the range is known to return. */
  waiting: [Place, Step][];
  /** The jumps into the main line that have not been followed. */
  parked: Place[];
}

/**
 * Finds what can run when only the newest PERFORM returns. What follows a PERFORM counts once its
 * range is seen to return. The `loose` ranges may both return and fall through at any end.
 */
export function reachOf(outline: Outline, loose: ReadonlySet<string>): Reach {
  const main: Search = { reached: new Set(), waiting: [], parked: [] };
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
    (outside ? lateTasks : tasks).push(() => visit(search, target));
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
    const range = { span, reached: new Set<Place>(), returns: loose.has(key) };
    const { reached } = range;
    const search: Search = { reached, range, stop: endOf(span.last), waiting: [], parked: [] };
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
      else if (step.kind === "jump") {
        jumps.get(place)?.add(step.target);
        for (const search of visitors[place]) follow(search, step.target);
      } else {
        performs.get(place)?.push(step);
        const search = searchOf(step.span);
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
