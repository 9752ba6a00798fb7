import type { ProgramModel } from "../../core/analysis/model.js";
import { attempt, type Report } from "../../core/diagnostics/diagnostic.js";
import {
  array,
  arrow,
  identifier,
  json,
  literal,
  member,
  method,
  property,
  runtime,
  self,
} from "./build.js";
import { unplacedComments } from "./comments.js";
import type { Callee, Context, Naming } from "./context.js";
import type { Copybooks } from "./data/copybooks.js";
import { DataDeclarations } from "./data/index.js";
import { findByPrefix, findCallee, hasEntry, type Directory } from "./directory.js";
import { exportedItems, resultProperties } from "./entry.js";
import { fileProperties } from "./files/index.js";
import { planFlow } from "./flow/index.js";
import { Names } from "./names.js";
import { declareReports } from "./reports/index.js";
import { declareForms } from "./screens/index.js";
import { collatingAlphabet, collation } from "./special-names.js";
import { identifierFor } from "./spelling.js";
import type { ClassDeclaration, ClassProperty, Expr, Module } from "./tree.js";
import { withUnusedMarked } from "./unused.js";

export interface ProgramSummary {
  name: string;
  flow: "structured" | "dispatch";
  /** Why a dispatcher was needed. */
  reason?: string;
  goTos: { total: number; structured: number };
}

/** What the programs of one module have in common. */
export interface Surroundings {
  directory: Directory;
  /** The outermost program and all inside it. */
  classes: Map<ProgramModel, Callee>;
  copybooks: Copybooks;
  machineOf(model: ProgramModel): Expr | undefined;
  report: Report;
}

/** Turns one program into a class. */
export class ProgramEmitter {
  private readonly ctx: Context;
  private readonly flow: ReturnType<typeof planFlow>;
  private readonly lazy = new Map<object, ClassProperty>();
  private readonly late = new Map<object, ClassProperty>();

  constructor(
    private readonly model: ProgramModel,
    private readonly around: Surroundings,
    private readonly parent: ProgramEmitter | undefined,
  ) {
    const names = new Names(model);
    this.flow = planFlow(model, names);
    this.ctx = {
      model,
      names,
      report: around.report,
      callee: (name) =>
        this.nestedCallee(name) ??
        findCallee(around.directory, name) ??
        (model.traits.callsByPrefix ? findByPrefix(around.directory, name) : undefined),
      isEntry: (name) => hasEntry(around.directory, name),
      outer: (program) => this.emitterOf(program).ctx,
      enclosing: (program) =>
        this.lazily(program, identifierFor(program.ast.name, "program"), () =>
          method(self, "enclosing", this.classOf(program)),
        ),
      lazily: (key, hint, value) => this.lazily(key, hint, value),
      afterData: (key, naming, value) => ({
        kind: "member",
        name: this.afterData(key, naming, value),
      }),
      file: (file) =>
        file.program === model
          ? member(names.file(file))
          : property(
              this.ctx.enclosing(file.program),
              this.ctx.outer(file.program).names.file(file),
            ),
      callback: (span) => this.flow.callback(span),
    };
  }

  emit(): { declarations: Module["body"]; summary: ProgramSummary } {
    const { ctx, around } = this;
    const { name, at, comments } = this.model.ast;
    const machine = around.machineOf(this.model);
    const order = attempt(ctx.report, () => this.collationProperty()) ?? [];
    const classNames = new Set([...around.classes.values()].map(({ className }) => className));
    const records = new DataDeclarations(ctx, around.copybooks, machine, classNames);
    const data = records.properties();
    const files = attempt(ctx.report, () => fileProperties(ctx)) ?? [];
    declareReports(ctx);
    attempt(ctx.report, () => declareForms(ctx));
    const { methods, properties, flow, reason, goTos } = this.flow.methods(ctx);
    const [id, ...statics] = this.statics(machine);
    const declared = [
      statics,
      order,
      [...this.lazy.values()],
      data,
      attempt(ctx.report, () => resultProperties(ctx)) ?? [],
      files,
      [...this.late.values()],
      properties,
    ];
    const members = [...declared.flat(), ...methods, ...exportedItems(ctx)];
    // Some entries leave no code: most of the Environment Division, say.
    id.comments = unplacedComments(this.model.ast, [
      members,
      records.parameterClasses,
      around.copybooks.code,
    ]);
    const declaration: ClassDeclaration = {
      kind: "class",
      name: this.callee(this.model).className,
      base: runtime("Program"),
      doc: comments,
      at,
      members: [id, ...withUnusedMarked(members)],
    };
    return {
      declarations: [...records.parameterClasses, declaration],
      summary: { name, flow, reason, goTos },
    };
  }

  private statics(machine: Expr | undefined): ClassProperty[] {
    const { ast, parent, nested } = this.model;
    const inside = array(nested.map((inner) => this.classOf(inner)));
    const entries = this.model.written("entry").map(({ name }) => name);
    const aliases = ast.alias ? [ast.alias, ...entries] : entries;
    const values = {
      id: literal(ast.name),
      aliases: aliases.length > 0 && json(aliases),
      machine,
      initial: ast.initial && literal(true),
      recursive: ast.recursive && literal(true),
      common: ast.common && literal(true),
      container: parent && this.classOf(parent),
      nested: nested.length > 0 && arrow(inside),
    };
    return Object.entries(values).flatMap(([name, value]): ClassProperty[] => {
      if (!value) return [];
      // Without the annotation the types of a program and of those inside it are circular.
      const type = name === "nested" ? { name: "NestedPrograms", from: "runtime" } : undefined;
      return [{ kind: "class-property", modifiers: "static override readonly", name, type, value }];
    });
  }

  private collationProperty(): ClassProperty[] {
    const alphabet = collatingAlphabet(this.ctx);
    if (!alphabet || alphabet.order === "native") return [];
    const { at, comments } = alphabet;
    const value = collation(alphabet, this.ctx);
    const modifiers = "override readonly";
    return [{ kind: "class-property", modifiers, name: "collation", value, at, comments }];
  }

  private lazily(key: object, hint: string, create: () => Expr): Expr {
    let declared = this.lazy.get(key);
    if (!declared) {
      const [name, value] = [this.ctx.names.property(hint), create()];
      declared = { kind: "class-property", modifiers: "private readonly", name, value };
      this.lazy.set(key, declared);
    }
    return member(declared.name);
  }

  private afterData(key: object, naming: Naming, create: () => Expr): string {
    const known = this.late.get(key);
    if (known) return known.name;
    const { hint, suffix, shared, at, comments } = naming;
    const [value, name] = [create(), this.ctx.names.property(hint, suffix)];
    const modifiers = shared ? "readonly" : "private readonly";
    this.late.set(key, { kind: "class-property", modifiers, name, value, at, comments });
    return name;
  }

  /** A program directly inside this one, or a COMMON one inside a program around it. */
  private nestedCallee(name: string): Callee | undefined {
    const wanted = name.trim().toUpperCase();
    for (let scope: ProgramModel | undefined = this.model; scope; scope = scope.parent) {
      const own = scope === this.model;
      const found = scope.nested.find(
        ({ ast }) => ast.name.toUpperCase() === wanted && (own || ast.common),
      );
      if (found) return this.callee(found);
    }
    return undefined;
  }

  private emitterOf(program: ProgramModel): ProgramEmitter {
    return program === this.model || !this.parent ? this : this.parent.emitterOf(program);
  }

  private classOf(program: ProgramModel): Expr {
    return identifier(this.callee(program).className);
  }

  private callee(program: ProgramModel): Callee {
    const callee = this.around.classes.get(program);
    if (!callee) throw new Error(`${program.ast.name} belongs to another module`);
    return callee;
  }
}
