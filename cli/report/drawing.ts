import { markup } from "./html.js";
import type { Markup } from "./html.js";
import { layOut } from "./layout.js";
import type { Slot } from "./layout.js";
import type { Arrow, Box, Picture } from "./pictures.js";

const box = { width: 148, height: 26, characters: 18 };
const columnPitch = 216;
const margin = 2;

/** Each kind leaves a box at its own height, so that a head belongs plainly to one kind. */
const departures: Record<Arrow["kind"], number> = { reads: -8, updates: -8, calls: 0, writes: 8 };

/** The heads of the arrows, which a page holds once for all its pictures. */
export const arrowHeads = markup`
  <svg class="definitions" aria-hidden="true">
    ${["call", "use"].map(
      (name) => markup`
        <marker id="${name}-head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" markerUnits="userSpaceOnUse" orient="auto-start-reverse">
          <path d="M0 0L8 4L0 8z"/>
        </marker>`,
    )}
  </svg>`;

export function drawing(picture: Picture): Markup {
  const { slots, routes, columns, height } = layOut(picture);
  const numbers = new Map(picture.boxes.map((each, index) => [each, index]));
  const paths = [...routes].map(([arrow, route]) => {
    const points = slots.get(arrow.from) === route[0] ? pointsOf(route) : pointsOf(route).reverse();
    points[0][1] += departures[arrow.kind];
    return path(arrow, points, [numbers.get(arrow.from), numbers.get(arrow.to)].join(" "));
  });
  const width = (columns - 1) * columnPitch + box.width + 2 * margin;
  return markup`
    <svg width="${width}" height="${height}" role="group" aria-label="Calls and files of ${picture.title}">
      ${paths}
      ${[...slots].map(([each, slot]) => labelledBox(each, slot, numbers.get(each)))}
    </svg>`;
}

function leftOf({ column }: Slot): number {
  return margin + column * columnPitch;
}

/** An arrow leaves its first box, runs level through each lane, and enters its last box. */
function pointsOf(route: readonly Slot[]): [x: number, y: number][] {
  const sides = (slot: Slot): [number, number][] => [
    [leftOf(slot), slot.y],
    [leftOf(slot) + box.width, slot.y],
  ];
  return route.flatMap(sides).slice(1, -1);
}

function path({ kind }: Arrow, points: [number, number][], ends: string): Markup {
  const steps = points.map(([x, y], index) => {
    if (index === 0) return `M${x} ${y}`;
    const [fromX, fromY] = points[index - 1];
    const middle = (fromX + x) / 2;
    return y === fromY ? `H${x}` : `C${middle} ${fromY} ${middle} ${y} ${x} ${y}`;
  });
  return markup`<path class="${kind}" data-ends="${ends}" d="${steps}"/>`;
}

function labelledBox({ label, kind, program }: Box, slot: Slot, number?: number): Markup {
  const shown = label.length > box.characters ? `${label.slice(0, box.characters - 1)}…` : label;
  const radius = kind === "file" ? box.height / 2 : 4;
  const shape = markup`
    <g class="box ${kind}" data-box="${number}" transform="translate(${leftOf(slot)} ${slot.y - box.height / 2})">
      ${shown !== label && markup`<title>${label}</title>`}
      <rect width="${box.width}" height="${box.height}" rx="${radius}"/>
      <text x="${box.width / 2}" y="${box.height / 2}">${shown}</text>
    </g>`;
  return program ? markup`<a href="${program.page}">${shape}</a>` : shape;
}
