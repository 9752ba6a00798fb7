// Most records have one instance. The first keeps its numbers in variables of a closure, which the
// engine reaches without the checks that an array needs. For `count`, PIC 9(4):
//
//     get count() { return v0 ?? f0(this); }
//     set count(value) { if (value === (value & v1)) v0 = value | 0; else this.$rest3 = value; }
//
// These accessors hide those of the class until the item is pinned.
import { type Place, variableAccessors } from "./accessors.js";
import { ClassSource } from "./class-source.js";
import type { Member } from "./member.js";
import type { Held, Variable } from "./slot.js";

/** With more, each use of a variable takes a byte more, and a setter is too long to be inlined. */
const MOST_VARIABLES = 100;

export function keepInVariables(
  view: { $held: Held[] },
  members: Member[],
  placeOf: (member: Member) => Place,
): void {
  const owner = view.$held;
  const numbers = members.filter(
    ({ slot, number, isFiller }) => slot && number && !isFiller && owner[slot.index] !== null,
  );
  if (numbers.length === 0) return;
  const source = new ClassSource("", "");
  for (const member of numbers.slice(0, MOST_VARIABLES)) {
    const variable = source.variable();
    const accessors = variableAccessors(member, placeOf(member), source, variable);
    if (!accessors) continue;
    source.accessor(member.name, accessors.get, accessors.set);
    const adopt = (read: Variable["read"], write: Variable["write"]): void => {
      const retire = (): void => void delete prototype[member.name];
      member.slot?.moveInto({ owner, read, write, retire });
    };
    source.run(
      `${source.constant(adopt)}(() => ${variable}, (value) => { ${variable} = value; });`,
    );
  }
  const { prototype } = source.compile<{ prototype: Record<string, unknown> }>(
    Object.getPrototypeOf(view),
  );
  Object.setPrototypeOf(view, prototype);
}
