/** The USE statements that the standard lacks. */
import type * as Ast from "../../core/ast/index.js";
import { perform, sentence } from "../common/nodes.js";
import type { Maybe, Parsing } from "../standard/parsing.js";
import { declared } from "./declared.js";
import * as messages from "./messages.js";

type VendorUse =
  | { vendor: "never"; event: string }
  | { vendor: "key-conversion"; files: Ast.Name[] }
  | { vendor: "interrupt" }
  | { vendor: "external"; title: Maybe<Ast.Reference>; groups: string[]; formals: Ast.Reference[] };

type WrittenSection = Omit<Ast.Section, "use"> & { use?: Ast.Use | VendorUse };

/** Priority numbers mean nothing here: no segment is ever put back to its first state. */
export function declare(p: Parsing, { use, ...rest }: WrittenSection): Ast.Section {
  const section: Ast.Section = rest;
  delete section.priority;
  declared(p).filesOfUse = use && "on" in use && Array.isArray(use.on) ? use.on : [];
  if (!use) return section;
  if (!("vendor" in use)) return { ...section, use };
  const { name = "", at } = section;
  const known = declared(p);
  known.dormant.add(section);
  switch (use.vendor) {
    case "never":
      p.report(messages.neverPerformed(at, name, use.event));
      break;
    case "key-conversion":
      for (const file of use.files) known.keyConversions.set(file.name, name);
      break;
    case "interrupt":
      known.interrupts.push(name);
      break;
    case "external": {
      const groups = use.groups.length > 0 ? use.groups : [...known.formals.keys()];
      const entries = groups.flatMap((group) => known.formals.get(group) ?? []);
      const formals = use.formals.map((formal) =>
        entries.find((entry) => entry.name === formal.name),
      );
      known.externals.set(name, { title: use.title ?? undefined, formals });
    }
  }
  return section;
}

export function seek(p: Parsing, statement: Ast.Seek, converts: Maybe<true>): Ast.Statement[] {
  if (!converts) return [statement];
  const section = declared(p).keyConversions.get(statement.file.name);
  if (!section) p.report(messages.noKeyConversion(statement.at, statement.file.name));
  return section ? [perform(section, statement.at), statement] : [statement];
}

/**
 * Without a USE, a section would be part of the main line. So these go to the end of the program,
 * behind a statement that ends it; those that only stood for another program go altogether.
 */
export function moveDormantSections(program: Ast.Program, p: Parsing): void {
  const { dormant, externals } = declared(p);
  const { procedure } = program;
  procedure.sections = procedure.sections.filter((section) => !dormant.has(section));
  const kept = [...dormant].filter(({ name = "" }) => !externals.has(name));
  for (const { name = "", paragraphs } of dormant) {
    const [first] = paragraphs.flatMap(({ sentences }) => sentences);
    if (first && externals.has(name)) p.report(messages.externalWithBody(first.at, name));
  }
  const comments = [...dormant].flatMap((section) =>
    kept.includes(section) ? [] : (section.comments ?? []),
  );
  if (comments.length > 0) program.comments = [...(program.comments ?? []), ...comments];
  if (kept.length === 0) return;
  const { at } = kept[0];
  const ending = sentence([{ kind: "end", verb: "goback", at }], at);
  const paragraphs: Ast.Paragraph[] = [{ kind: "paragraph", sentences: [ending], at }];
  procedure.sections.push(
    { kind: "section", name: p.freshName("END-OF-PROGRAM"), paragraphs, at },
    ...kept,
  );
}
