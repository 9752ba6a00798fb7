import type { Place } from "../../../core/analysis/flow/places.js";
import type { Stmt } from "../tree.js";
import { block } from "./blocks.js";
import { isGuard } from "./branches.js";
import { completes, labelOf, type Nodes, replaceGoTos, targetsOf, weightOf } from "./jumps.js";
import { loop } from "./loops.js";
import { type LoopNest, loopsOf, type Skeleton } from "./skeleton.js";

/** Deeper code is past reading, and past what compilers and formatters take. */
export const DEEPEST_NESTING = 64;

/** The lines that may stand inside a loop or a guard, only to leave it. */
const SHORT = 8;

/** Where each node goes. One with no place here replaces the only jump that leads to it. */
interface Placement {
  /** After the code of the node that dominates them. */
  followers: number[][];
  /** After the loop with this header. */
  exits: number[][];
  nested: Set<number>;
}

function loopLabel(place: Place): string {
  return `loop${labelOf(place)}`;
}

/**
 * Turns a reducible graph into blocks and loops, by its dominator tree (Ramsey, "Beyond Relooper",
 * 2022). Gives nothing if they would nest too deep.
 */
export function structure(skeleton: Skeleton, nodes: Nodes): Stmt[] | undefined {
  const { places, numbers } = skeleton;
  const bodies = places.map((place) => nodes.get(place) ?? []);
  const loops = loopsOf(skeleton);
  const placement = place(skeleton, loops, bodies);
  if (depthOf(skeleton, loops, placement) > DEEPEST_NESTING) return undefined;

  // A node's code is linked to its last follower's, so that a long line is not copied at each step.
  const built: { code: Stmt[]; next?: number }[] = [];
  const codeOf = (node: number | undefined, code: Stmt[] = []): Stmt[] => {
    for (; node !== undefined; node = built[node].next) {
      for (const stmt of built[node].code) code.push(stmt);
    }
    return code;
  };
  const before = (code: Stmt[], followers: number[]): Stmt[] =>
    followers.reduce((above, follower, index) => {
      const closed = block(labelOf(places[follower]), above);
      return index < followers.length - 1 ? codeOf(follower, [...closed]) : closed;
    }, code);

  for (let node = places.length - 1; node >= 0; node--) {
    const own = replaceGoTos(bodies[node], (place): Stmt[] | undefined => {
      const target = numbers.get(place) ?? 0;
      if (target <= node) return [{ kind: "continue", label: loopLabel(place) }];
      return placement.nested.has(target) ? codeOf(target) : undefined;
    });
    const followers = placement.followers[node];
    const code = before(own, followers);
    if (loops.loopOf[node] !== node) {
      built[node] = { code, next: followers.at(-1) };
      continue;
    }
    const exits = placement.exits[node];
    const after = exits.length > 0 ? labelOf(places[exits[0]]) : undefined;
    const looped = loop(loopLabel(places[node]), codeOf(followers.at(-1), [...code]), after);
    built[node] = { code: before(looped, exits), next: exits.at(-1) };
  }
  return codeOf(0);
}

function place(skeleton: Skeleton, { loopOf, outerOf }: LoopNest, bodies: Stmt[][]): Placement {
  const { places, sources, dominator } = skeleton;
  const weights = bodies.map(weightOf);
  for (let node = places.length - 1; node > 0; node--) weights[dominator[node]] += weights[node];

  const isWithin = (node: number, header: number): boolean => {
    let around = loopOf[node];
    while (around !== undefined && around > header) around = outerOf[around];
    return around === header;
  };
  /** The outermost loop that holds the node's dominator and not the node. */
  const loopLeft = (node: number): number | undefined => {
    let left: number | undefined;
    let around = loopOf[dominator[node]];
    for (; around !== undefined && !isWithin(node, around); around = outerOf[around]) left = around;
    return left;
  };
  const isMerge = (node: number): boolean => sources[node].filter((from) => from < node).length > 1;

  const followers = places.map((): number[] => []);
  const exits = places.map((): number[] => []);
  const nested = new Set<number>();
  for (let node = 1; node < places.length; node++) {
    const parent = dominator[node];
    const left = loopLeft(node);
    if (left !== undefined) exits[left].push(node);
    else if (
      isMerge(node) ||
      isMainPath(bodies[parent], places[node], weights[node], weights[parent])
    ) {
      followers[parent].push(node);
    } else nested.add(node);
  }
  exits.forEach((all, header) => {
    const needed = all.filter((node) => isMerge(node) || weights[node] > SHORT);
    const main = all.find((node) => dominator[node] === header) ?? all.at(-1);
    exits[header] = needed.length > 0 || main === undefined ? needed : [main];
    for (const node of all) if (!exits[header].includes(node)) nested.add(node);
  });
  return { followers, exits, nested };
}

/** Whether the one jump to a node is better left to fall through than filled in where it stands. */
function isMainPath(source: Stmt[], target: Place, weight: number, total: number): boolean {
  const site = source.find((stmt) => targetsOf([stmt]).includes(target));
  if (site?.kind === "break") return true;
  if (weight * 2 <= total) return false;
  const guarded = site !== undefined && isGuard(site) && !completes(site.whenTrue);
  return weight > (guarded ? SHORT : SHORT * 8);
}

function depthOf({ dominator }: Skeleton, { loopOf }: LoopNest, placement: Placement): number {
  const depths = dominator.map(() => 0);
  let deepest = 0;
  const insides = dominator.map((): number => 0);
  dominator.forEach((parent, node) => {
    if (placement.nested.has(node)) depths[node] = insides[parent] + 1;
    let depth = depths[node];
    const lay = (followers: number[]): void => {
      for (const follower of followers.toReversed()) depths[follower] = depth++;
    };
    lay(placement.exits[node]);
    if (loopOf[node] === node) depth++;
    lay(placement.followers[node]);
    insides[node] = depth;
    deepest = Math.max(deepest, depth);
  });
  return deepest;
}
