// Builds the classes through which programs see their records.
//
// They are compiled from source. Closures could say the same, but all closures of one function
// share their type feedback. Source of its own gives each accessor its own, so the engine
// specializes it for the one format that it meets.
//
// A view that lasts keeps the views and handles that are taken from it. The getter of what is kept
// is then small enough for the engine always to inline it, and allocates nothing.
import { RuntimeFault } from "../../fault.js";
import { accessorsOf, at, conditionAccessors, elementAccessors, type Place } from "./accessors.js";
import type { Area } from "./area.js";
import { ClassSource } from "./class-source.js";
import { conditionsOf } from "./conditions.js";
import { Group, handleOf } from "./field.js";
import type { Member } from "./member.js";
import type { Occurs } from "./occurs.js";
import type { Plan } from "./plan.js";
import type { Held } from "./slot.js";
import { keepInVariables } from "./variables.js";

type ViewClass = new (area: Area, offset: number) => object;
export type LooseViewClass = new (areas: Area[]) => object;

const HERE: Place = { area: "this.$area", offset: "this.$offset" };
const PLACED = "this.$area = area; this.$offset = offset;";

/** In a longer table, views that last would cost more in cache misses than they save. */
const MOST_LASTING_ROWS = 2 ** 14;

/** The engine gives up fast access to an object with many more properties of its own. */
const MOST_KEPT_HANDLES = 100;

/** A view has a short way to its values. */
function sourceFor({ id, rows, placement }: Member): ClassSource {
  const source = new ClassSource("area, offset", PLACED);
  if (id > 0) source.construct("this.$held = area.held;");
  if (rows && rows.width > 0) {
    source.construct(
      `this.$values = area.held[${rows.index}] ?? ${source.constant(rows)}.valuesIn(area); ` +
        `this.$row = (((offset - ${placement.offset}) | 0) / ${rows.stride} | 0) * ${rows.width};`,
    );
  }
  return source;
}

export function groupView(group: Member, lasts = true): ViewClass {
  const source = sourceFor(group);
  const handles = `new ${source.lazily(() => groupHandles(group))}(${at(HERE)})`;
  source.madeGetter("$", handles, lasts);
  source.madeGetter("$field", handle(group, HERE, source), lasts);
  addConditions(source, group, HERE);
  for (const member of group.members) {
    const isFixed = member.slidesWith.length === 0;
    addMember(source, member, placeIn(group, member, source), lasts && isFixed);
  }
  if (lasts && group.id > 0) {
    giveVariables(source, group.members, (member) => placeIn(group, member, source));
  }
  return source.compile(Group.prototype);
}

/** A view of level-01 items that each have an area of their own. */
export function looseView(plan: Plan): LooseViewClass {
  const source = new ClassSource("areas", "this.$areas = areas; this.$held = areas[0]?.held;");
  source.madeGetter("$", `new ${source.lazily(() => looseHandles(plan))}(this.$areas)`, true);
  source.getter("$field", `return ${source.constant(refuseLooseField)}();`);
  for (const root of plan.roots) addMember(source, root, placeOfRoot(plan, root), true);
  giveVariables(source, plan.roots, (root) => placeOfRoot(plan, root));
  return source.compile(Group.prototype);
}

/** To the first instance, which must be the only view of those items in its record. */
function giveVariables(
  source: ClassSource,
  members: Member[],
  placeOf: (member: Member) => Place,
): void {
  const give = (view: { $held: Held[] }): void => keepInVariables(view, members, placeOf);
  const isGiven = source.variable("false");
  source.construct(`if (!${isGiven}) { ${isGiven} = true; ${source.constant(give)}(this); }`);
}

function groupHandles(group: Member): ViewClass {
  const source = new ClassSource("area, offset", PLACED);
  return withHandles(source, group.members, (member) => placeIn(group, member, source));
}

function looseHandles(plan: Plan): LooseViewClass {
  const source = new ClassSource("areas", "this.$areas = areas;");
  return withHandles(source, plan.roots, (root) => placeOfRoot(plan, root));
}

function withHandles<Class>(
  source: ClassSource,
  members: Member[],
  placeOf: (member: Member) => Place,
): Class {
  for (const [i, member] of members.entries()) {
    const isKept = member.id > 0 && i < MOST_KEPT_HANDLES;
    source.madeGetter(member.name, handle(member, placeOf(member), source), isKept);
  }
  return source.compile(Object.prototype);
}

function handle(member: Member, place: Place, source: ClassSource): string {
  return `${source.constant(handleOf)}(${source.constant(member)}, ${at(place)})`;
}

function addMember(source: ClassSource, member: Member, place: Place, lasts: boolean): void {
  const { name, occurs } = member;
  if (occurs?.element.category === "group") addRows(source, name, occurs, place, lasts);
  else if (occurs || member.category === "group") {
    const view = source.lazily(() => (occurs ? tableView(occurs) : groupView(member, lasts)));
    source.madeGetter(name, `new ${view}(${at(place)})`, lasts);
  } else {
    if (!member.isFiller) {
      const { get, set } = accessorsOf(member, place, source);
      source.accessor(name, get, set);
    }
    addConditions(source, member, place);
  }
}

/** The method that gives an element of a table of groups. */
function addRows(
  source: ClassSource,
  name: string,
  occurs: Occurs,
  place: Place,
  ownerLasts: boolean,
): void {
  const { element, max, plainUpTo } = occurs;
  const count = element.rows?.count ?? max;
  const lasts = ownerLasts && plainUpTo === max && count <= MOST_LASTING_ROWS;
  const view = source.lazily(() => groupView(element, lasts));
  const made = `new ${view}(${place.area}, ${elementOffset(occurs, place, source)})`;
  if (!lasts) return source.method(name, "subscript", `return ${made};`);
  // All are made at once: a call that the engine has never seen made costs the hot code nothing.
  const kept = source.property("[]");
  const all = `for (let subscript = 1; subscript <= ${max}; subscript++) ${kept}.push(${made});`;
  const first = `if (${kept}.length === 0) { ${kept}.push(undefined); ${all} } return ${kept}[subscript] ?? ${made};`;
  source.method(
    name,
    "subscript",
    `return ${kept}[subscript] ?? ${source.outOfLine(first, "subscript")};`,
  );
}

function tableView(occurs: Occurs): ViewClass {
  const { element } = occurs;
  const source = sourceFor(element);
  const locate = `const offset = ${elementOffset(occurs, HERE, source)};`;
  const place = { ...HERE, offset: "offset" };
  const { get, set } = elementAccessors(occurs, locate, place, source);
  source.method("get", "subscript", get);
  source.method("set", "subscript, value", set);

  const changes =
    element.clauses.kind === "integer"
      ? { add: " + amount", subtract: " - amount" }
      : { add: ".plus(amount)", subtract: ".minus(amount)" };
  for (const [name, change] of Object.entries(changes)) {
    source.method(name, "subscript, amount", `this.set(subscript, this.get(subscript)${change});`);
  }
  const condition = `${source.constant(conditionsOf(element))}.get(name)`;
  source.method("is", "subscript, name", `${locate} return ${condition}.holds(${at(place)});`);
  source.method(
    "setTo",
    "subscript, name, value",
    `${locate} ${condition}.set(${at(place)}, value);`,
  );
  return source.compile(Object.prototype);
}

function elementOffset(occurs: Occurs, table: Place, source: ClassSource): string {
  const isPlain = `(subscript | 0) === subscript && subscript > 0 && subscript <= ${occurs.plainUpTo}`;
  const plain = `${table.offset} + ((subscript | 0) - 1) * ${occurs.stride}`;
  return `${isPlain} ? ${plain} : ${source.constant(occurs)}.offsetOf(${at(table)}, subscript)`;
}

function addConditions(source: ClassSource, member: Member, place: Place): void {
  for (const [name, condition] of conditionsOf(member)) {
    const { get, set } = conditionAccessors(condition, member, place, source);
    source.accessor(name, get, set);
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

function refuseLooseField(): never {
  throw new RuntimeFault("not-a-record", "separate level-01 items cannot be used as one group");
}
