import type { FileModel, ParagraphSpan, ProgramModel } from "../../core/analysis/model.js";
import type { Report } from "../../core/diagnostics/diagnostic.js";
import type { Names } from "./names.js";
import type { Annotated, Expr, Stmt } from "./tree.js";
import type { Usages } from "./project/computers.js";

/** What a CALL needs to know about another program of the same conversion. */
export interface Callee {
  /** As PROGRAM-ID has it. */
  name: string;
  className: string;
  /** The path of its module in the project. */
  module: string;
  /** The name of its file, where a CALL finds it by that too. */
  alias?: string;
  /** The names of its ENTRY statements. */
  entries?: string[];
  /** The names under which it shares records and files. */
  shares?: string[];
  /** Those of the programs that it runs with, where its own differ. */
  usages?: Usages;
}

export interface Naming extends Annotated {
  hint: string;
  /** Added where the hint is taken. */
  suffix: string;
  /** The programs inside this one use the property too. */
  shared?: boolean;
}

/** All that the emitter of a construct may ask about the program around it. */
export interface Context {
  model: ProgramModel;
  names: Names;
  report: Report;
  /** The program that this name calls, if it is part of the conversion. */
  callee(name: string): Callee | undefined;
  /** Whether a program of the conversion has an ENTRY of this name. */
  isEntry(name: string): boolean;
  /** The context of a program around this one, whose GLOBAL names it uses. */
  outer(program: ProgramModel): Context;
  /** The instance of a program around this one. */
  enclosing(program: ProgramModel): Expr;
  /** A property that is declared at its first use, ahead of the data: one for each key. */
  lazily(key: object, hint: string, value: () => Expr): Expr;
  /** The same, but after the data and the files, so that its value can use them. */
  afterData(key: object, naming: Naming, value: () => Expr): Extract<Expr, { kind: "member" }>;
  /** The file object, also for a GLOBAL file of a program around this one. */
  file(file: FileModel): Expr;
  /** A function that performs a range, for the runtime to call: a SORT or USE procedure. */
  callback(span: ParagraphSpan): Expr;
}

/**
 * A statement without its branches. The flow emitter runs `statements`, then takes the exception
 * branch if `failed`, or else the NOT branch if `succeeded`.
 */
export interface Action {
  statements: Stmt[];
  /** Given when the statement has a branch. It is evaluated exactly once, so it may do the work. */
  failed?: Expr;
  /** Given only where there is a third outcome that takes neither branch. */
  succeeded?: Expr;
}
