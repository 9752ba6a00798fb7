import { isEnd, type Place } from "../../../core/analysis/flow/places.js";
import type { Stmt } from "../tree.js";
import { contains, type Nodes, targetsOf, weightOf } from "./jumps.js";
import { skeletonOf } from "./skeleton.js";

/** Nodes with one way in, that are better off in a method of their own. */
export interface Region {
  entry: Place;
  nodes: Nodes;
  /** The likeliest first. */
  exits: Place[];
}

/** In lines: a method that is fine as it is, and one that must be cut up by all means. */
const SHORT = 30;
const LONG = 60;
/** What is worth a method: with one way out, as part of a very long line, and with several. */
const SMALLEST = 5;
const SMALLEST_OF_MANY = 12;
const LARGEST = 50;

/** Cuts a long method at its paragraphs, so that what stays is its outline. */
export function regionsOf(entry: Place, nodes: Nodes, keepEntry: boolean): Region[] {
  const weights = new Map([...nodes].map(([place, body]) => [place, weightOf(body)]));
  const weightAt = (place: Place): number => weights.get(place) ?? 0;
  const sum = (places: Iterable<Place>): number =>
    [...places].reduce((total, place) => total + weightAt(place), 0);
  const total = sum(nodes.keys());
  if (total <= (keepEntry ? SHORT + SMALLEST_OF_MANY : SHORT)) return [];

  const { places, numbers, sources } = skeletonOf(entry, nodes);
  const targets = new Map(places.map((place) => [place, targetsOf(nodes.get(place) ?? [])]));
  const sourcesOf = (place: Place): Place[] =>
    sources[numbers.get(place) ?? 0].map((source) => places[source]);
  const free = new Set(places.filter((place) => !yields(nodes.get(place) ?? [])));
  const exitsOf = (members: Set<Place>): Place[] => [
    ...new Set(
      [...members].flatMap((place) => targets.get(place) ?? []).filter((to) => !members.has(to)),
    ),
  ];
  const rank = (place: Place): number => numbers.get(place) ?? places.length;

  /** The smallest set from `first` on that has one way in, one way out, and at least this weight. */
  const closure = (first: Place, least: number): Set<Place> | undefined => {
    const members = new Set([first]);
    let best: Set<Place> | undefined;
    while (sum(members) <= LARGEST || members.size === 1) {
      const exits = exitsOf(members).sort((left, right) => rank(left) - rank(right));
      const enclosed = [...members].every(
        (place) => place === first || sourcesOf(place).every((from) => members.has(from)),
      );
      if (exits.length <= 1 && enclosed) {
        best = new Set(members);
        if (sum(members) >= least) break;
      }
      const next = exits.find((place) => free.has(place) && rank(place) > rank(first));
      if (next === undefined || members.size > LARGEST) break;
      members.add(next);
    }
    return best;
  };

  const regions: Region[] = [];
  const cut = (first: Place, members: Set<Place>): void => {
    const exits = exitsOf(members);
    const last = targets.get(first)?.at(-1);
    exits.sort((left, right) => Number(right === last) - Number(left === last));
    const taken = [...members].map((place): [Place, Stmt[]] => [place, nodes.get(place) ?? []]);
    regions.push({ entry: first, nodes: new Map(taken), exits });
    for (const place of members) free.delete(place);
  };
  const candidates = places.filter(
    (place) =>
      !isEnd(place) && !((keepEntry || weightAt(place) < SMALLEST_OF_MANY) && place === entry),
  );
  for (const first of candidates) {
    if (!free.has(first)) continue;
    const members = closure(first, total > LONG * 4 ? SMALLEST_OF_MANY : 0);
    if (!members || sum(members) < SMALLEST || total - sum(members) < SMALLEST / 2) continue;
    // A long loop is part of the outline; it is its body that should go.
    const loops = sourcesOf(first).some((from) => members.has(from));
    if (!loops || members.size === 1 || sum(members) <= SHORT) cut(first, members);
  }
  const left = sum(free) + regions.length;
  for (const first of left > LONG ? candidates : []) {
    const isLarge = weightAt(first) >= SMALLEST_OF_MANY && weightAt(first) < total / 2;
    if (free.has(first) && isLarge) cut(first, new Set([first]));
  }
  return regions;
}

export function yields(body: Stmt[]): boolean {
  return contains(
    body,
    (stmt) =>
      stmt.kind === "expression" &&
      stmt.expression.kind === "unary" &&
      stmt.expression.operator === "yield",
  );
}
