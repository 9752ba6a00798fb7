import type { FileModel, ProgramModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { arrow, method, object } from "../build.js";
import type { Context } from "../context.js";
import { identifierFor } from "../spelling.js";
import type { ClassProperty, Expr } from "../tree.js";
import { usageOf } from "./usage.js";

interface Declarative {
  program: ProgramModel;
  section: Ast.Section;
  use: Ast.UseAfterError;
}

const openModes: Ast.OpenMode[] = ["input", "output", "i-o", "extend"];

/** The `Handlers` that apply when this program's statements use the file. */
export function handlers(file: FileModel, ctx: Context): Expr | undefined {
  const byMode = choices(file, ctx.model);
  const { modes } = usageOf(file);
  const [first] = byMode;
  if (first && byMode.every((choice) => choice === first)) return callback(first, ctx);
  const { external, global } = file.description;
  const entries = openModes.flatMap((mode, index) => {
    const choice = byMode[index];
    const possible = modes.has(mode) || external || global || file.control.sharedAs;
    return choice && possible ? [[mode, callback(choice, ctx)] as const] : [];
  });
  return entries.length > 0 ? object(Object.fromEntries(entries)) : undefined;
}

export function hasHandlers(file: FileModel, model: ProgramModel): boolean {
  return choices(file, model).some((choice) => choice !== undefined);
}

/** Whether a contained program has other USE procedures for a GLOBAL file than its owner has. */
export function overridesHandlers(file: FileModel, model: ProgramModel): boolean {
  if (file.program === model) return false;
  const owners = choices(file, file.program);
  return choices(file, model).some((choice, index) => choice?.section !== owners[index]?.section);
}

/** The GLOBAL USE procedures, as properties that contained programs can call. */
export function globalHandlers(ctx: Context): ClassProperty[] {
  if (ctx.model.nested.length === 0) return [];
  return declaratives(ctx.model)
    .filter(({ use }) => use.global)
    .map((declarative) => ({
      kind: "class-property",
      modifiers: "readonly",
      name: publicName(declarative, ctx),
      type: "() => void",
      value: callback(declarative, ctx),
      at: declarative.use.at,
    }));
}

/** For each mode: the program's own USE for the file, then for the mode, then GLOBAL ones outwards. */
function choices(file: FileModel, model: ProgramModel): (Declarative | undefined)[] {
  const ranked: Declarative[] = [];
  for (let program: ProgramModel | undefined = model; program; program = program.parent) {
    const visible = declaratives(program).filter(({ use }) => program === model || use.global);
    ranked.push(
      ...visible.filter((declarative) => namesFile(declarative, file)),
      ...visible.filter(({ use }) => typeof use.on === "string"),
    );
  }
  return openModes.map((mode) =>
    ranked.find(({ use }) => use.on === mode || Array.isArray(use.on)),
  );
}

function namesFile({ use, program }: Declarative, file: FileModel): boolean {
  return Array.isArray(use.on) && use.on.some((name) => program.file(name) === file);
}

function declaratives(program: ProgramModel): Declarative[] {
  return program.ast.procedure.sections.flatMap((section) =>
    section.use?.kind === "use-after-error" ? [{ program, section, use: section.use }] : [],
  );
}

function callback(declarative: Declarative, ctx: Context): Expr {
  const { program, section } = declarative;
  if (program !== ctx.model) {
    return arrow(method(ctx.enclosing(program), publicName(declarative, ctx.outer(program))));
  }
  const first = program.paragraphs.findIndex((paragraph) => paragraph.section === section);
  return ctx.callback({ first, last: first + section.paragraphs.length - 1 });
}

const publicNames = new WeakMap<Context["names"], Map<Ast.Section, string>>();

function publicName({ section }: Declarative, { names }: Context): string {
  const known = publicNames.get(names) ?? new Map<Ast.Section, string>();
  const name = known.get(section) ?? names.property(identifierFor(`USE-${section.name}`, "use"));
  publicNames.set(names, known.set(section, name));
  return name;
}
