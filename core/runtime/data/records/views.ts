// Builds the classes through which programs see their records.
//
// Each accessor is one line of generated source that passes the call on:
//
//     get balance() { return c[3].value(this.$area, this.$offset + 72); }
//
// Closures could say the same, but all closures of one function share their type feedback. Source
// of its own gives each accessor its own, so the engine inlines the one format that it meets.
import { RuntimeFault } from "../../fault.js";
import type { Area } from "./area.js";
import { conditionsOf } from "./conditions.js";
import { Group, handleOf } from "./field.js";
import type { Member } from "./member.js";
import type { Plan } from "./plan.js";

type ViewClass = new (area: Area, offset: number) => object;
export type LooseViewClass = new (areas: Area[]) => object;

/** The engine gives up fast access to an object with about a thousand properties. */
const PROPERTIES_PER_PROTOTYPE = 400;

/** The source of a place: an area and an offset in it. */
interface Place {
  area: string;
  offset: string;
}

const HERE: Place = { area: "this.$area", offset: "this.$offset" };

/** The source of one class, and the objects that it refers to. */
class ClassSource {
  private readonly constants: unknown[] = [];
  private readonly declared: string[] = [];
  private readonly properties: string[] = [];

  constructor(private readonly loose: boolean) {}

  /** A name for a value in the source. */
  constant(value: unknown): string {
    const index = this.constants.push(value) - 1;
    this.declared.push(`const c${index} = constants[${index}];`);
    return `c${index}`;
  }

  /** A class that is built when it is first reached. */
  lazily(build: () => ViewClass | LooseViewClass): string {
    const builder = this.constant(build);
    this.declared.push(`var ${builder}Class;`);
    return `(${builder}Class ??= ${builder}())`;
  }

  getter(name: string, result: string): void {
    this.properties.push(`get ${JSON.stringify(name)}() { return ${result}; }`);
  }

  accessor(name: string, result: string, store: string): void {
    const key = JSON.stringify(name);
    this.properties.push(`get ${key}() { return ${result}; }, set ${key}(value) { ${store}; }`);
  }

  method(name: string, parameters: string, result: string): void {
    this.properties.push(`${JSON.stringify(name)}(${parameters}) { return ${result}; }`);
  }

  compile<Class>(base: object): Class {
    const layers: string[] = [];
    for (let i = 0; i < this.properties.length; i += PROPERTIES_PER_PROTOTYPE) {
      const layer = this.properties.slice(i, i + PROPERTIES_PER_PROTOTYPE).join(",\n");
      layers.push(`prototype = { __proto__: prototype,\n${layer} };`);
    }
    const constructor = this.loose
      ? "function View(areas) { this.$areas = areas; }"
      : "function View(area, offset) { this.$area = area; this.$offset = offset; }";
    const source = ['"use strict";', ...this.declared, ...layers, constructor].join("\n");
    const build = new Function(
      "constants",
      "prototype",
      `${source}\nView.prototype = prototype;\nreturn View;`,
    );
    return build(this.constants, base);
  }
}

export function groupView(group: Member): ViewClass {
  const source = new ClassSource(false);
  const handles = source.lazily(() => groupHandles(group));
  source.getter("$", `new ${handles}(${at(HERE)})`);
  source.getter("$field", `${source.constant(handleOf)}(${source.constant(group)}, ${at(HERE)})`);
  addConditions(source, group, HERE);
  for (const member of group.members) addMember(source, member, placeIn(group, member, source));
  return source.compile(Group.prototype);
}

/** A view of level-01 items that each have an area of their own. */
export function looseView(plan: Plan): LooseViewClass {
  const source = new ClassSource(true);
  source.getter("$", `new ${source.lazily(() => looseHandles(plan))}(this.$areas)`);
  source.getter("$field", `${source.constant(refuseLooseField)}()`);
  for (const root of plan.roots) addMember(source, root, placeOfRoot(plan, root));
  return source.compile(Group.prototype);
}

function groupHandles(group: Member): ViewClass {
  return handles(new ClassSource(false), group.members, (member, source) =>
    placeIn(group, member, source),
  );
}

function looseHandles(plan: Plan): LooseViewClass {
  return handles(new ClassSource(true), plan.roots, (root) => placeOfRoot(plan, root));
}

function handles<Class>(
  source: ClassSource,
  members: Member[],
  placeOf: (member: Member, source: ClassSource) => Place,
): Class {
  const handle = source.constant(handleOf);
  for (const member of members) {
    const place = placeOf(member, source);
    source.getter(member.name, `${handle}(${source.constant(member)}, ${at(place)})`);
  }
  return source.compile(Object.prototype);
}

function addMember(source: ClassSource, member: Member, place: Place): void {
  const { name, occurs } = member;
  if (occurs?.element.category === "group") {
    const offset = `${source.constant(occurs)}.offsetOf(${at(place)}, subscript)`;
    const view = source.lazily(() => groupView(occurs.element));
    source.method(name, "subscript", `new ${view}(${place.area}, ${offset})`);
  } else if (occurs) {
    source.getter(name, `new ${source.lazily(() => tableView(member))}(${at(place)})`);
  } else if (member.category === "group") {
    source.getter(name, `new ${source.lazily(() => groupView(member))}(${at(place)})`);
  } else {
    if (!member.isFiller) source.accessor(name, ...valueAccess(source, member, place));
    addConditions(source, member, place);
  }
}

function tableView(table: Member): ViewClass {
  const source = new ClassSource(false);
  const [element] = table.members;
  const offset = `${source.constant(table.occurs)}.offsetOf(${at(HERE)}, subscript)`;
  const place = { ...HERE, offset };
  const [read, write] = valueAccess(source, element, place);
  const condition = `${source.constant(conditionsOf(element))}.get(name)`;
  source.method("get", "subscript", read);
  source.method("set", "subscript, value", write);
  const [sum, difference] =
    element.clauses.kind === "integer"
      ? [`${read} + amount`, `${read} - amount`]
      : [`${read}.plus(amount)`, `${read}.minus(amount)`];
  source.method("add", "subscript, amount", `this.set(subscript, ${sum})`);
  source.method("subtract", "subscript, amount", `this.set(subscript, ${difference})`);
  source.method("is", "subscript, name", `${condition}.holds(${at(place)})`);
  source.method("setTo", "subscript, name, value", `${condition}.set(${at(place)}, value)`);
  return source.compile(Object.prototype);
}

function valueAccess(source: ClassSource, member: Member, place: Place): [string, string] {
  const { kind } = member.clauses;
  const access = source.constant(member.number ?? member.text);
  if (!member.number) {
    return [`${access}.text(${at(place)})`, `${access}.setText(${at(place)}, value)`];
  }
  const store = `${access}.set(${at(place)}, value)`;
  if (kind === "integer") return [`${access}.integer(${at(place)})`, store];
  if (kind === "decimal") return [`${access}.value(${at(place)})`, store];
  const text = `${source.constant(handleOf)}(${source.constant(member)}, ${at(place)}).text`;
  return [text, `typeof value === "string" ? (${text} = value) : ${store}`];
}

function addConditions(source: ClassSource, member: Member, place: Place): void {
  for (const [name, condition] of conditionsOf(member)) {
    const own = source.constant(condition);
    source.accessor(name, `${own}.holds(${at(place)})`, `${own}.set(${at(place)}, value)`);
  }
}

function placeIn(group: Member, member: Member, source: ClassSource): Place {
  if (member.id > 0) return { ...HERE, offset: String(member.placement.offset) };
  const distance =
    member.slidesWith.length === 0
      ? member.placement.offset - group.placement.offset
      : `${source.constant(member)}.offsetIn(${source.constant(group)}, this.$area)`;
  return { ...HERE, offset: `this.$offset + ${distance}` };
}

function placeOfRoot(plan: Plan, root: Member): Place {
  return { area: `this.$areas[${plan.areaIndexOf(root)}]`, offset: String(root.placement.offset) };
}

function at({ area, offset }: Place): string {
  return `${area}, ${offset}`;
}

function refuseLooseField(): never {
  throw new RuntimeFault("not-a-record", "separate level-01 items cannot be used as one group");
}
