import { dominators, reachableFrom, reversePostorder } from "../../../core/analysis/flow/graphs.js";
import { allRoutines } from "../../../core/analysis/flow/hazards.js";
import type { Flow, Routine } from "../../../core/analysis/flow/index.js";
import { isEnd, type Place } from "../../../core/analysis/flow/places.js";
import type { Routes } from "./routes.js";

/**
 * Places with one way in, that every routine runs all of or none of. A piece that two routines
 * run is a method, so that no paragraph is written twice.
 */
export interface Piece {
  entry: Place;
  places: Set<Place>;
  /** Where it can go on. For the first of them its method returns nothing, else a label. */
  exits: Place[];
  /** The plain routines that run it. */
  users: Routine[];
  /** The dispatcher runs it. */
  dispatched: boolean;
}

export interface Pieces {
  /** The routines that are plain methods. A range that never returns is a jump to its entry. */
  plain: Routine[];
  /** By entry, in the order of the source. */
  pieces: Map<Place, Piece>;
}

export function piecesOf(flow: Flow, routes: Routes): Pieces {
  const plain = allRoutines(flow).filter(
    (routine) => !flow.dispatched.has(routine) && (routine.returns || !routine.span),
  );
  const known = new Map<Place, Place[]>();
  const from = (place: Place): Place[] => {
    const targets = known.get(place) ?? routes.from(place);
    known.set(place, targets);
    return targets;
  };
  const onward = (place: Place): Place[] => from(place).filter((target) => routes.isLive(target));
  const live = (places: Place[]): Place[] => places.filter((place) => routes.isLive(place));
  const dispatchedEntries = live([...flow.dispatched].map(({ entry }) => entry));
  const order = reversePostorder(
    [...live(plain.map(({ entry }) => entry)), ...dispatchedEntries],
    onward,
  );

  // Pieces are the subtrees of the dominator tree, under a root that leads to each forced entry.
  const forced = new Set([
    ...plain.map(({ entry }) => entry),
    ...dispatchedEntries,
    ...routes.escapes,
    ...[...routes.stops].flatMap((stop) => [stop, ...onward(stop)]),
  ]);
  const numbers = new Map(order.map((place, index) => [place, index + 1]));
  const sources = [[], ...order.map((place) => (forced.has(place) ? [0] : []))];
  order.forEach((place, index) => {
    for (const target of onward(place)) sources[numbers.get(target) ?? 0].push(index + 1);
  });
  const dominator = dominators(sources);
  const owners: Piece[] = [];
  order.forEach((place, index) => {
    const parent = dominator[index + 1];
    const fresh = {
      entry: place,
      places: new Set<Place>(),
      exits: [],
      users: [],
      dispatched: false,
    };
    owners[index + 1] = parent === 0 ? fresh : owners[parent];
    owners[index + 1].places.add(place);
  });
  const sorted = [...new Set(owners.slice(1))].sort((left, right) => left.entry - right.entry);
  const pieces = new Map(sorted.map((piece) => [piece.entry, piece]));

  for (const piece of sorted) {
    const exits = new Set([...piece.places].flatMap(from).filter((to) => !piece.places.has(to)));
    piece.exits = [...exits].sort(
      (left, right) => Number(isEnd(right)) - Number(isEnd(left)) || right - left,
    );
  }
  const exitsOf = (entry: Place): Place[] => pieces.get(entry)?.exits ?? [];
  for (const routine of plain) {
    const inside = (entry: Place): Place[] => exitsOf(entry).filter((to) => routine.places.has(to));
    for (const entry of reachableFrom([routine.entry], inside))
      pieces.get(entry)?.users.push(routine);
  }
  for (const entry of reachableFrom(dispatchedEntries, exitsOf)) {
    const piece = pieces.get(entry);
    if (piece) piece.dispatched = true;
  }
  return { plain, pieces };
}
