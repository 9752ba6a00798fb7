import { dominators, reversePostorder } from "../../../core/analysis/flow/graphs.js";
import type { Place } from "../../../core/analysis/flow/places.js";
import { type Nodes, targetsOf } from "./jumps.js";

/** The graph of a method's nodes, each known by its number in `places`. The entry is 0. */
export interface Skeleton {
  /** In reverse postorder, which keeps the order of the source where it can. */
  places: Place[];
  numbers: Map<Place, number>;
  /** For each node, a node for every jump that leads to it. */
  sources: number[][];
  dominator: number[];
}

export function skeletonOf(entry: Place, nodes: Nodes): Skeleton {
  const targets = new Map<Place, Place[]>();
  for (const [place, body] of nodes) {
    const inside = targetsOf(body).filter((target) => nodes.has(target));
    targets.set(
      place,
      inside.sort((left, right) => right - left),
    );
  }
  const places = reversePostorder([entry], (place) => targets.get(place) ?? []);
  const numbers = new Map(places.map((place, number) => [place, number]));
  const sources = places.map((): number[] => []);
  places.forEach((place, source) => {
    for (const target of targets.get(place) ?? []) sources[numbers.get(target) ?? 0].push(source);
  });
  return { places, numbers, sources, dominator: dominators(sources) };
}

/** Whether each loop has one way in. */
export function isReducible({ sources, dominator }: Skeleton): boolean {
  return sources.every((list, node) =>
    list.every((source) => {
      if (source < node) return true;
      while (source > node) source = dominator[source];
      return source === node;
    }),
  );
}

export interface LoopNest {
  /** The header of the innermost loop around each node; a header is in its own loop. */
  loopOf: (number | undefined)[];
  /** For each header, that of the next loop out. */
  outerOf: (number | undefined)[];
}

export function loopsOf({ sources }: Skeleton): LoopNest {
  const loopOf = sources.map((): number | undefined => undefined);
  const outerOf = [...loopOf];
  const outermost = sources.map((_, node) => node);
  const find = (node: number): number => {
    while (outermost[node] !== node) node = outermost[node] = outermost[outermost[node]];
    return node;
  };
  for (let header = sources.length - 1; header >= 0; header--) {
    const pending = sources[header].filter((source) => source >= header);
    if (pending.length > 0) loopOf[header] = header;
    for (const source of pending) {
      const node = find(source);
      if (node === header) continue;
      if (loopOf[node] === node) outerOf[node] = header;
      else loopOf[node] = header;
      outermost[node] = header;
      for (const next of sources[node]) pending.push(next);
    }
  }
  return { loopOf, outerOf };
}
