/** MONITOR and DUMP (§7), as statements that print wherever the program is watched. */
import type { DataItem, ProgramModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { attempt, type Position } from "../../../core/diagnostics/diagnostic.js";
import { dataModel } from "../../common/lookup.js";
import { move, number, relation, sentence, when } from "../../common/nodes.js";
import { Supplied } from "../../common/supplied.js";
import type { Parsing } from "../../standard/parsing.js";
import { declared, type Trace } from "../declared.js";
import * as messages from "../messages.js";
import { Listing } from "./listing.js";
import { listStores } from "./stores.js";

/** A named section or paragraph. */
interface Procedure {
  name: string;
  section: string | undefined;
  isParagraph: boolean;
  start: Ast.Paragraph;
  /** What is to run when control passes to it, after its count has gone up. */
  onEntry: Ast.Statement[];
  isCounted: boolean;
}

export function declare(p: Parsing, index: number, verb: "MONITOR" | "DUMP", trace: Trace): [] {
  const at = p.at(index);
  const { traces } = declared(p);
  if (traces[verb] && traces[verb].at !== at) p.report(messages.secondTrace(at, verb));
  traces[verb] = { ...trace, at };
  return [];
}

export function printTraces(program: Ast.Program, p: Parsing): void {
  const { MONITOR, DUMP } = declared(p).traces;
  const model = MONITOR || DUMP ? dataModel(program) : undefined;
  if (!model) return;
  const tracer = new Tracer(program, p, model);
  if (MONITOR) tracer.monitor(MONITOR);
  if (DUMP) tracer.dump(DUMP);
  tracer.watchProcedures();
}

class Tracer {
  private readonly supplied: Supplied;
  private readonly procedures: Procedure[];
  private readonly listings = new Map<string | undefined, Listing>();

  constructor(
    private readonly program: Ast.Program,
    private readonly p: Parsing,
    private readonly model: ProgramModel,
  ) {
    this.supplied = new Supplied(program, p);
    const { externals } = declared(p);
    this.procedures = program.procedure.sections
      .filter(({ name = "" }) => !externals.has(name))
      .flatMap(proceduresIn);
  }

  monitor(trace: Trace): void {
    const listing = this.listing(trace);
    const allButFirst = this.procedures.filter(({ isParagraph }) => isParagraph).slice(1);
    const named = this.named(trace, allButFirst);
    const items = new Set(named.filter((one) => "kind" in one));
    listStores(this.program, this.model, items, listing, this.supplied);
    for (const one of named) if (!("kind" in one)) one.onEntry.push(...this.count(one, listing));
  }

  dump(trace: Trace): void {
    const { every, at } = trace;
    const place = every && this.procedure(every.place);
    if (!place) return;
    const listing = this.listing(trace);
    const lines = this.named(trace, this.procedures).flatMap((one) => {
      if (!("kind" in one)) return this.count(one, listing);
      if (one.tables.length === 0) return listing.item(one, this.model.refer(one, at));
      this.p.report(messages.tableInDump(at, one.name ?? "FILLER"));
      return [];
    });
    const passes = (): Ast.Reference => this.counter("DUMP-PASSES", at);
    const isDue = relation(passes(), ">=", every.interval);
    place.onEntry.push(addOne(passes()), when(isDue, move(0, passes(), at), ...lines));
  }

  /** A section's statements go before those of its first paragraph, in a paragraph of their own. */
  watchProcedures(): void {
    for (const procedure of this.procedures) {
      const { start, onEntry, isCounted, isParagraph } = procedure;
      const statements = isCounted ? [addOne(this.entriesOf(procedure)), ...onEntry] : onEntry;
      if (statements.length === 0) continue;
      const sentences = [sentence(statements, start.at)];
      if (isParagraph || !start.name) start.sentences.unshift(...sentences);
      else {
        const section = this.program.procedure.sections.find(({ name }) => name === procedure.name);
        section?.paragraphs.unshift({ kind: "paragraph", sentences, at: start.at });
      }
    }
  }

  /** The elementary items and the procedures that a list stands for, each once. */
  private named({ names }: Trace, all: Procedure[]): (DataItem | Procedure)[] {
    const found = names.flatMap((name): (DataItem | Procedure)[] => {
      if (name === "all") return all;
      const item = attempt(ignore, () => this.model.item(name));
      return item ? elementaryItems(item) : [this.procedure(name) ?? []].flat();
    });
    return [...new Set(found)];
  }

  private procedure({ name, qualifiers = [], at }: Ast.Reference): Procedure | undefined {
    const found = this.procedures.filter(
      (one) => one.name === name && qualifiers.every((section) => section === one.section),
    );
    if (found.length === 1) return found[0];
    this.p.report(messages.unknownTraced(at, name));
    return undefined;
  }

  private count(procedure: Procedure, listing: Listing): Ast.Statement[] {
    procedure.isCounted = true;
    return listing.count(procedure.name, this.entriesOf(procedure));
  }

  private entriesOf(procedure: Procedure): Ast.Reference {
    const hint = `ENTRIES-${this.procedures.indexOf(procedure) + 1}`;
    return this.counter(hint, procedure.start.at);
  }

  private counter(hint: string, at: Position): Ast.Reference {
    return this.supplied.item(hint, at, { picture: "9(11)", value: number(0, at) });
  }

  private listing({ file }: Trace): Listing {
    const found = this.model.files.find(({ name }) => name === file?.name);
    const record = found?.records.toSorted((one, other) => other.size - one.size)[0];
    const printer = found?.control.printer && record ? { file: found.name, record } : undefined;
    if (file && !printer) this.p.report(messages.traceNeedsPrinter(file.at, file.name));
    let listing = this.listings.get(printer?.file);
    if (!listing) {
      listing = new Listing(this.program, this.p, this.supplied, printer);
      this.listings.set(printer?.file, listing);
      listing.followOwnStatements();
    }
    return listing;
  }
}

function proceduresIn({ name: section, paragraphs }: Ast.Section): Procedure[] {
  const named = (
    name: string | undefined,
    start: Ast.Paragraph,
    isParagraph: boolean,
  ): Procedure[] =>
    name ? [{ name, section, isParagraph, start, onEntry: [], isCounted: false }] : [];
  return [
    ...named(section, paragraphs[0], false),
    ...paragraphs.flatMap((paragraph) => named(paragraph.name, paragraph, true)),
  ];
}

function elementaryItems(item: DataItem): DataItem[] {
  if (item.category === "group") return item.children.flatMap(elementaryItems);
  return item.name && item.category !== "index" ? [item] : [];
}

function addOne(item: Ast.Reference): Ast.Add {
  return { kind: "add", operands: [number(1, item.at)], receivers: [{ item }], at: item.at };
}

function ignore(): void {}
