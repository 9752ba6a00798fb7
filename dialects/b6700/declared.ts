import type { DataEntry, Expression, Name, Reference } from "../../core/ast/index.js";
import type { Section, Service } from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import type { Parsing } from "../standard/parsing.js";

/** A section that stands for a separately compiled program. */
export interface ExternalProcedure {
  /** A mnemonic or an item. Left out where the section's own name is the program's. */
  title?: Reference;
  /** For each parameter, its entry in the Local-Storage Section. A file has none. */
  formals: (DataEntry | undefined)[];
}

/** A MONITOR or DUMP statement. */
export interface Trace {
  /** Left out for PRINTER. */
  file?: Name;
  names: (Reference | "all")[];
  /** A dump is taken each time that control has passed so often to this procedure. */
  every?: { place: Reference; interval: Expression };
  at: Position;
}

/** What a program declares that has no place in the canonical tree, kept for the rewrites. */
class Declared {
  /** The title that each mnemonic of SPECIAL-NAMES stands for. */
  readonly titles = new Map<string, string>();
  /** The entries under each LD. */
  readonly formals = new Map<string, DataEntry[]>();
  readonly externals = new Map<string, ExternalProcedure>();
  readonly interrupts: string[] = [];
  /** The section that converts each file's key. */
  readonly keyConversions = new Map<string, string>();
  /** Declaratives that no standard USE stands for. */
  readonly dormant = new Set<Section>();
  /** The files that the USE statement of the section being read names. */
  filesOfUse: Name[] = [];
  /** The usage of the record being read. */
  recordUsage: string | undefined;
  /** The records that direct files are read into. */
  readonly recordAreas = new Set<string>();
  /** For each item that stands in for an attribute of the host, the request that fills it. */
  readonly fetches = new Map<string, Service>();
  readonly controlPoints = new Set<string>();
  readonly events = new Set<DataEntry>();
  /** Files that are not ordinary, and switches of direct files. */
  readonly files = new Map<string, "direct" | "remote" | "formal" | "global">();
  /** For items of variable length, the item that holds it. */
  readonly lengths = new Map<DataEntry, Reference>();
  /** Records that keep their values between the calls of a bound procedure. */
  readonly own = new Set<DataEntry>();
  readonly traces: { MONITOR?: Trace; DUMP?: Trace } = {};
  /** Whether the program is a coroutine that CONTINUE can resume. */
  resumes = false;
}

const byScope = new WeakMap<object, Declared>();

export function declared({ scope }: Parsing): Declared {
  const found = byScope.get(scope) ?? new Declared();
  byScope.set(scope, found);
  return found;
}
