// Lays a picture out in columns from left to right, after Sugiyama: ranks, lanes, then order.
import type { Arrow, Box, Picture } from "./pictures.js";

/** The place of a box, or a lane by which an arrow passes through a column. `y` is its middle. */
export interface Slot {
  column: number;
  y: number;
  height: number;
  before: Slot[];
  after: Slot[];
}

export interface Layout {
  slots: Map<Box, Slot>;
  /** From left to right, also for an arrow that closes a circle and so points back. */
  routes: Map<Arrow, Slot[]>;
  columns: number;
  height: number;
}

const boxPitch = 38;
const lanePitch = 9;
const sweeps = 3;

export function layOut(picture: Picture): Layout {
  const columns: Slot[][] = [];
  const newSlot = (column: number, height: number): Slot => {
    const slot = { column, y: 0, height, before: [], after: [] };
    (columns[column] ??= []).push(slot);
    return slot;
  };
  const slots = new Map([...ranks(picture)].map(([box, rank]) => [box, newSlot(rank, boxPitch)]));
  const routes = new Map<Arrow, Slot[]>();
  for (const arrow of picture.arrows) {
    const ends = [arrow.from, arrow.to].flatMap((box) => slots.get(box) ?? []);
    const [left, right] = ends.sort((a, b) => a.column - b.column);
    const route = [left];
    for (let column = left.column + 1; column <= right.column; column++) {
      const slot = column === right.column ? right : newSlot(column, lanePitch);
      route[route.length - 1].after.push(slot);
      slot.before.push(route[route.length - 1]);
      route.push(slot);
    }
    routes.set(arrow, route);
  }
  const height = Math.max(...columns.map(heightOf));
  for (const column of columns) arrange(column, "before", height);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (const column of columns.toReversed()) arrange(column, "after", height);
    for (const column of columns) arrange(column, "before", height);
  }
  return { slots, routes, columns: columns.length, height };
}

/** Each box stands to the right of all that point to it, but for the arrows that close a circle. */
function ranks({ boxes, arrows }: Picture): Map<Box, number> {
  const targets = new Map(boxes.map((box): [Box, Box[]] => [box, []]));
  for (const { from, to } of arrows) targets.get(from)?.push(to);
  const seen = new Set<Box>();
  const order: Box[] = [];
  const visit = (box: Box): void => {
    if (seen.has(box)) return;
    seen.add(box);
    targets.get(box)?.forEach(visit);
    order.unshift(box);
  };
  boxes.forEach(visit);
  const found = new Map(boxes.map((box) => [box, 0]));
  for (const box of order) {
    seen.delete(box);
    for (const to of targets.get(box)?.filter((each) => seen.has(each)) ?? []) {
      found.set(to, Math.max(found.get(to) ?? 0, (found.get(box) ?? 0) + 1));
    }
  }
  return found;
}

/** Puts each slot as near to its neighbours on one side as the others leave room for. */
function arrange(column: Slot[], side: "before" | "after", height: number): void {
  for (const slot of column.filter((each) => each[side].length > 0)) {
    slot.y = slot[side].reduce((sum, { y }) => sum + y, 0) / slot[side].length;
  }
  column.sort((a, b) => a.y - b.y);
  // Crowded slots are pushed down in one packing and up in the other. The mean spreads them evenly.
  const lowered = packed(
    column.map(({ y }) => y),
    column,
    height,
  );
  const mirrored = column.toReversed();
  const raised = packed(
    mirrored.map(({ y }) => height - y),
    mirrored,
    height,
  ).reverse();
  column.forEach(
    (slot, index) => (slot.y = Math.round((lowered[index] + height - raised[index]) / 2)),
  );
}

/** The wanted middles, each moved down just enough to clear the slot before it. */
function packed(wanted: readonly number[], column: readonly Slot[], height: number): number[] {
  let [bottom, rest] = [0, heightOf(column)];
  return column.map((slot, index) => {
    const top = Math.min(Math.max(bottom, wanted[index] - slot.height / 2), height - rest);
    bottom = top + slot.height;
    rest -= slot.height;
    return top + slot.height / 2;
  });
}

function heightOf(column: readonly Slot[]): number {
  return column.reduce((sum, { height }) => sum + height, 0);
}
