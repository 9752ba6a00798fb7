import { addTo, components } from "../../../core/analysis/flow/graphs.js";
import type { Place } from "../../../core/analysis/flow/places.js";
import { assignment, identifier, literal, statement } from "../build.js";
import type { Stmt } from "../tree.js";
import { select } from "./branches.js";
import { goTo, type Nodes, replaceGoTos, targetsOf } from "./jumps.js";
import { isReducible, skeletonOf } from "./skeleton.js";
import { DEEPEST_NESTING, structure } from "./structure.js";

export interface Structured {
  body: Stmt[];
  /** The places that are reached through a `switch` on a variable. */
  switched: Place[];
}

export interface SwitchNames {
  variable(): string;
  label(place: Place): string;
}

/** No paragraph has a place this high. */
const FIRST_INVENTED_PLACE = 2 ** 30;

/** Structures any graph. A loop with several ways in gets one: a `switch` on where to go next. */
export function structureAny(entry: Place, nodes: Nodes, names: SwitchNames): Structured {
  const skeleton = skeletonOf(entry, nodes);
  const body = isReducible(skeleton) ? structure(skeleton, nodes) : undefined;
  if (body) return { body, switched: [] };

  const variable = names.variable();
  const tangled = new SwitchedGraph(entry, nodes, variable, names);
  const confined = tangled.untangle() ? tangled.structured() : undefined;
  if (confined) return confined;
  const flat = new SwitchedGraph(entry, nodes, variable, names);
  flat.route(skeleton.places);
  const whole = flat.structured();
  if (!whole) throw new Error("a single switch cannot nest deeply");
  return whole;
}

class SwitchedGraph {
  private readonly nodes: Nodes;
  private readonly switched: Place[] = [];
  private readonly start = FIRST_INVENTED_PLACE;
  private invented = FIRST_INVENTED_PLACE;

  constructor(
    entry: Place,
    nodes: Nodes,
    private readonly variable: string,
    private readonly names: SwitchNames,
  ) {
    this.nodes = new Map([[this.start, [goTo(entry)]], ...nodes]);
  }

  /** Goes through the loops from the outside in. False if they nest too deep. */
  untangle(): boolean {
    const regions = [
      { sources: [...this.nodes.keys()], members: new Set(this.nodes.keys()), depth: 0 },
    ];
    for (const { sources, members, depth } of regions) {
      if (depth > DEEPEST_NESTING) return false;
      const targets = new Map(sources.map((place) => [place, this.targets(place, members)]));
      const cycles = components(members, (place) => targets.get(place) ?? []);
      const cycleOf = new Map(cycles.flatMap((cycle) => cycle.map((place) => [place, cycle])));
      const entered = new Map<Place, Place[]>();
      for (const [source, list] of targets) {
        for (const target of list) {
          if (cycleOf.get(source) === cycleOf.get(target)) continue;
          addTo(entered, target, source);
        }
      }
      for (const cycle of cycles.filter(({ length }) => length > 1)) {
        const entries = cycle.filter((place) => entered.has(place));
        const inner = new Set(cycle);
        if (entries.length > 1) {
          const outside = entries.flatMap((place) => entered.get(place) ?? []);
          this.route(entries, new Set([...cycle, ...outside]));
        }
        for (const place of entries) inner.delete(place);
        regions.push({ sources: cycle, members: inner, depth: depth + 1 });
      }
    }
    return true;
  }

  /** Makes every jump to these places go through a new node that switches to them. */
  route(entries: Place[], sources: Iterable<Place> = [...this.nodes.keys()]): void {
    const header = ++this.invented;
    const routed = new Set(entries);
    const next = identifier(this.variable);
    const value = (place: Place) => literal(this.names.label(place));
    for (const source of sources) {
      const body = replaceGoTos(this.nodes.get(source) ?? [], (target) =>
        routed.has(target) ? [statement(assignment(next, value(target))), goTo(header)] : undefined,
      );
      this.nodes.set(source, body);
    }
    const cases = entries
      .toSorted((left, right) => left - right)
      .map((place) => ({ tests: [value(place)], body: [goTo(place)] }));
    this.nodes.set(header, select(next, cases.slice(0, -1), cases[cases.length - 1].body));
    for (const place of entries) this.switched.push(place);
  }

  structured(): Structured | undefined {
    const body = structure(skeletonOf(this.start, this.nodes), this.nodes);
    const declaration: Stmt = {
      kind: "declaration",
      keyword: "let",
      name: this.variable,
      type: "string",
    };
    return body && { body: [declaration, ...body], switched: this.switched };
  }

  private targets(place: Place, members: Set<Place>): Place[] {
    return targetsOf(this.nodes.get(place) ?? []).filter((target) => members.has(target));
  }
}
