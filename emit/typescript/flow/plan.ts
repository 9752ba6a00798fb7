import { analyzeFlow, type Flow, type Routine } from "../../../core/analysis/flow/index.js";
import { FINISH, type Place } from "../../../core/analysis/flow/places.js";
import type { ProgramModel } from "../../../core/analysis/model.js";
import type { Names } from "../names.js";
import { Alters } from "./alter.js";
import { type Piece, piecesOf } from "./pieces.js";
import { PlaceNames } from "./place-names.js";
import { Routes } from "./routes.js";

/** A method as its callers see it. */
export interface Signature {
  name: string;
  /** Where control goes on when it returns nothing. */
  next?: Place;
  /** Where else, as told by a returned label. With neither, it never returns. */
  others: Place[];
}

/** Which methods there will be, and what they are called. */
export class Plan {
  readonly flow: Flow;
  readonly places: PlaceNames;
  readonly alters: Alters;
  readonly routes: Routes;
  readonly pieces: Map<Place, Piece>;
  readonly sharedMethods = new Map<Piece, Signature>();
  /** Some are also among the shared methods: a range that is exactly one piece. */
  readonly routineMethods = new Map<Routine, Signature>();
  /** The public method for each of the flow's roots: `run`, then one for each ENTRY. */
  readonly rootNames: string[];
  /** The name of the dispatcher's property, if there is one. */
  readonly dispatcher: string;

  constructor(
    readonly model: ProgramModel,
    readonly names: Names,
  ) {
    this.flow = analyzeFlow(model);
    this.places = new PlaceNames(model);
    this.alters = new Alters(model, this.flow.outline, names, this.places);
    this.routes = new Routes(model, this.flow, this.alters);
    this.dispatcher = this.flow.dispatched.size > 0 ? names.property("dispatcher") : "";
    const entries = [...this.flow.outline.entries.values()];
    this.rootNames = ["run", ...entries.map(({ name }) => names.procedure(name))];
    const { plain, pieces } = piecesOf(this.flow, this.routes);
    this.pieces = pieces;

    const named = new Set<Place>();
    for (const piece of pieces.values()) {
      if (!this.isShared(piece)) continue;
      const same = piece.users.find((routine) => this.isAllOf(piece, routine));
      const next = same ? this.routes.stopOf(same) : piece.exits.at(0);
      const name = names.procedure(same ? this.nameOf(same) : this.places.methodWord(piece.entry));
      const signature = { name, next, others: piece.exits.filter((exit) => exit !== next) };
      this.sharedMethods.set(piece, signature);
      if (same) this.routineMethods.set(same, signature);
      named.add(piece.entry);
    }
    for (const routine of plain.toSorted((left, right) => left.entry - right.entry)) {
      if (this.flow.roots.includes(routine) || this.routineMethods.has(routine)) continue;
      const { entry, span } = routine;
      const long = span && named.has(entry) && !this.places.sectionOf(span);
      const word = long ? this.places.range(span).replaceAll(" ", "-") : this.nameOf(routine);
      const next = this.finishes(routine) ? FINISH : this.routes.stopOf(routine);
      this.routineMethods.set(routine, {
        name: names.procedure(word),
        next,
        others: [...routine.resumes],
      });
      named.add(entry);
    }
  }

  /** Whether a piece has nothing to do, so that each routine may have a copy of it. */
  isIdle({ places }: Piece): boolean {
    return [...places].every((place) => this.routes.isIdle(place));
  }

  isReentrant({ entry, span }: Routine): boolean {
    return !span && this.flow.reentrant.has(entry);
  }

  /** An ending that is performed, and leaves the program, returns: that is faster than a throw. */
  private finishes({ entry, span, places }: Routine): boolean {
    const leaves = (place: Place): boolean =>
      this.flow.reach.jumps.get(place)?.has(FINISH) ?? false;
    return (
      !span &&
      !this.routes.jumpedTo.has(entry) &&
      !this.flow.reentrant.has(entry) &&
      [...places].some(leaves)
    );
  }

  private isShared(piece: Piece): boolean {
    return !this.isIdle(piece) && (piece.dispatched || piece.users.length > 1);
  }

  private isAllOf(piece: Piece, routine: Routine): boolean {
    if (this.flow.roots.includes(routine) || routine.entry !== piece.entry) return false;
    if (this.isReentrant(routine)) return false;
    const stop = this.routes.stopOf(routine);
    const others = piece.exits.filter((exit) => exit !== stop);
    return (
      others.length === routine.resumes.size && others.every((exit) => routine.resumes.has(exit))
    );
  }

  private nameOf({ entry, span }: Routine): string {
    const section = span && this.places.sectionOf(span);
    return section ?? this.places.methodWord(entry);
  }
}
