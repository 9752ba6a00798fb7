import type { MachineTraits } from "./machine-traits.js";
import { NumberFormats } from "./numbers/formats.js";
import { Zones } from "./numbers/zoned.js";
import { group } from "./records/declarations.js";
import { Plan } from "./records/plan.js";
import { ShapeCache } from "./records/shape-cache.js";
import type { RecordClass, Shape, View } from "./records/view-types.js";
import { groupView, looseView } from "./records/views.js";
import { standardTraits } from "./standard-traits.js";
import type { Alphabet } from "./text/alphabets.js";
import { type Charset, charsetNamed } from "./text/charsets.js";
import { Collation } from "./text/collation.js";

type Instantiator = (collation: Collation) => object;

/** A way of storing data. It has no state, so programs and run units share it. */
export class Machine {
  readonly charset: Charset;
  readonly zones: Zones;
  readonly numbers = new NumberFormats(this);
  /** The native collating sequence. */
  readonly collation: Collation;
  private readonly records = new ShapeCache<Instantiator>();
  private readonly looseItems = new ShapeCache<Instantiator>();

  constructor(readonly traits: MachineTraits) {
    this.charset = charsetNamed(traits.charset, traits.byteBits, traits.codePage);
    this.zones = new Zones(this.charset, traits.overpunch);
    this.collation = new Collation(this);
  }

  alphabet(alphabet: Alphabet): Collation {
    return new Collation(this, alphabet);
  }

  /** A class whose instances are records of this shape. It is laid out on first use. */
  record<S extends Shape>(shape: S): RecordClass<S> {
    const instantiate = (): View<S> => this.instantiate(shape);
    // A constructor may return any object, which TypeScript has no type for.
    const constructor = function () {
      return instantiate();
    } as unknown as new () => View<S>;
    return Object.assign(constructor, { shape, machine: this });
  }

  /** A level-01 group with its initial values. `collation` orders the ranges of its level 88s. */
  instantiate<S extends Shape>(record: S | RecordClass<S>, collation = this.collation): View<S> {
    const shape = typeof record === "function" ? record.shape : record;
    const create = this.records.get(shape, () => {
      const plan = new Plan({ [nameOf(shape)]: group(shape) }, this);
      const View = groupView(plan.roots[0]);
      return (order) => new View(plan.instantiate(order)[0], 0);
    });
    return create(collation) as View<S>;
  }

  /** Items of level 01 or 77, each with storage of its own. */
  fields<S extends Shape>(shape: S, collation = this.collation): View<S> {
    const create = this.looseItems.get(shape, () => {
      const plan = new Plan(shape, this);
      const View = looseView(plan);
      return (order) => new View(plan.instantiate(order));
    });
    return create(collation) as View<S>;
  }
}

/** A machine that differs from the standard one in the given traits. */
export function defineMachine(differences: Partial<MachineTraits>): Machine {
  return new Machine({ ...standardTraits, ...differences });
}

export const standardMachine: Machine = new Machine(standardTraits);

export function record<S extends Shape>(shape: S): RecordClass<S> {
  return standardMachine.record(shape);
}

/** A shape has no name of its own, so messages know it by its first member. */
function nameOf(shape: Shape): string {
  return `the record of ${Object.keys(shape)[0]}`;
}
