import { asStatus, type Result } from "./calls/result.js";
import { Roster } from "./calls/roster.js";
import type { Arguments, Entries, ExportedItems, NestedPrograms } from "./calls/types.js";
import type { Passed, ProgramClass, Target } from "./calls/types.js";
import { addCobolLine } from "./cobol-line.js";
import { bind, copyOf, fieldOf, move, type Item } from "./data/index.js";
import { RuntimeFault } from "./fault.js";
import type { Host } from "./host.js";
import type { Routine, RoutineArgument } from "./library/routine.js";
import { ProgramBase } from "./program-base.js";
import type { RunUnit } from "./run-unit.js";

export type { Entries, ExportedItems, NestedPrograms, ProgramClass } from "./calls/types.js";

/** Thrown to leave any depth of calls. They are not errors, so they cost no stack trace. */
const stopping = Symbol("STOP RUN");
const exiting = Symbol("EXIT PROGRAM");

/** The base of every converted program. An instance holds the program's data between calls. */
export abstract class Program extends ProgramBase {
  /** The name in PROGRAM-ID. */
  static readonly id: string = "";
  /** The other names that a CALL finds it by: those of its file and of its ENTRY statements. */
  static readonly aliases: readonly string[] = [];
  /** Starts afresh at every call. */
  static readonly initial: boolean = false;
  /** May be called while it is running. */
  static readonly recursive: boolean = false;
  /** The other programs in its container may call it. */
  static readonly common: boolean = false;
  static readonly container: ProgramClass | undefined = undefined;
  static readonly nested: NestedPrograms = () => [];

  /** False in the main program. */
  protected called = false;
  protected readonly entryPoints: Entries = {};
  /** How many arguments the latest call passed. */
  argumentCount = 0;
  /** The item whose value a call gives back. */
  protected readonly resultItem: Item | undefined = undefined;
  /** RETURN-CODE: it takes the result of each call, and is the result where there is no other. */
  protected readonly statusItem: Item | undefined = undefined;
  /** Stands in for `statusItem` in a program that never names it. */
  private unnamedStatus = 0;
  private explicitResult: number | undefined;
  private activeCalls = 0;
  private readonly roster: Roster;
  private readonly programClass = this.constructor as ProgramClass;
  private readonly cancellations: (() => void)[] = [];

  constructor(host: Partial<Host> | RunUnit = {}) {
    super(host);
    this.roster = Roster.of(this.unit);
    this.roster.instances.set(this.programClass, this);
  }

  /** The Procedure Division. An application uses `execute` or `callWith` instead. */
  abstract run(...args: Passed): void;

  /** Runs this as the main program, closes what it left open, and gives the exit status. */
  execute(...args: Parameters<this["run"]>): number {
    let status = this.runAsMain(args);
    for (let next = this.roster.successor; next;) {
      const main = new next.program(this.unit.host);
      status = main.runAsMain(next.args);
      next = main.roster.successor;
    }
    return status;
  }

  /**
   * Calls it as another program would, and gives its result. Its data and open files stay for the
   * next call, until `endRun`. After STOP RUN or an error the run has ended.
   */
  callWith(...args: Parameters<this["run"]>): number {
    try {
      const program = this.roster.instanceOf<Program>(this.programClass);
      const status = asStatus(program.activate(args, true));
      if (this.programClass.initial) this.cancel(this.programClass);
      this.unit.prepareToWait();
      return status;
    } catch (thrown) {
      addCobolLine(thrown);
      this.endRun();
      if (thrown !== stopping) throw thrown;
      return this.roster.exitStatus;
    }
  }

  /** Closes what `callWith` left open. */
  endRun(): void {
    this.unit.end();
  }

  /** Runs when the program is cancelled, as an INITIAL one is after each call. */
  onCancel(step: () => void): void {
    this.cancellations.push(step);
  }

  /** Lays an item over the storage that all programs of the run know by this name. */
  protected shareExternal(name: string, item: Item): void {
    const { externals } = this.roster;
    const [shared, own] = [externals.get(name), fieldOf(item)];
    if (shared) bind(own, shared);
    else externals.set(name, own);
  }

  /** The items that this program owns and others may import. */
  protected exported(): ExportedItems {
    return {};
  }

  /** Lays an item over the one that another program exports, even if that has not run yet. */
  protected importExternal(name: string, item: Item): void {
    for (const program of Object.values(this.unit.host.programs)) {
      if (!Object.hasOwn(program.prototype, "exported")) continue;
      const exported = this.roster.instanceOf(program).exported();
      if (Object.hasOwn(exported, name)) return bind(item, exported[name]);
    }
    throw new RuntimeFault("import-missing", `no program exports ${name}`);
  }

  /** The program around this one, for its GLOBAL data and files. */
  protected enclosing<Outer extends Program>(outer: ProgramClass<Outer>): Outer {
    return this.roster.instanceOf(outer);
  }

  protected call<Callee extends Program>(target: Target<Callee>, ...args: Arguments<Callee>): void {
    this.keepStatus(this.invoke(target, args) ?? refuseMissing(target));
  }

  /** CALL with RETURNING. */
  protected callInto<Callee extends Program>(
    receiver: Item,
    target: Target<Callee>,
    ...args: Arguments<Callee>
  ): void {
    move(this.invoke(target, args) ?? refuseMissing(target), receiver);
  }

  /** False if there is no such program. */
  protected tryCall<Callee extends Program>(
    target: Target<Callee>,
    ...args: Arguments<Callee>
  ): boolean {
    const result = this.invoke(target, args);
    if (result !== undefined) this.keepStatus(result);
    return result !== undefined;
  }

  protected tryCallInto<Callee extends Program>(
    receiver: Item,
    target: Target<Callee>,
    ...args: Arguments<Callee>
  ): boolean {
    const result = this.invoke(target, args);
    if (result !== undefined) move(result, receiver);
    return result !== undefined;
  }

  /** Calls a routine that came with the old compiler. */
  protected callLibrary(routine: Routine, ...args: RoutineArgument[]): void {
    const status = routine(this, ...args);
    if (status !== undefined) this.keepStatus(status);
  }

  protected callLibraryInto(receiver: Item, routine: Routine, ...args: RoutineArgument[]): void {
    move(routine(this, ...args) ?? 0, receiver);
  }

  /** Closes the program's files, and makes its next call start afresh. */
  protected cancel(target: Target): void {
    const found = typeof target === "string" ? this.roster.find(target, this.programClass) : target;
    const instance = found && this.roster.instances.get(found);
    if (!found || !instance) return;
    if (instance.activeCalls > 0) {
      throw new RuntimeFault("cancel-active", `${found.id} cannot be cancelled while it runs`);
    }
    for (const inner of found.nested()) this.cancel(inner);
    for (const step of instance.cancellations) step();
    this.roster.instances.delete(found);
  }

  /** Ends the run, and starts a new one with this main program and copies of the arguments. */
  protected chain(target: Target, ...args: Passed): never {
    const found = typeof target === "string" ? this.roster.find(target, this.programClass) : target;
    const program = found ?? refuseMissing(target);
    this.roster.successor = { program, args: args.map((item) => item && copyOf(item)) };
    this.stopRun();
  }

  protected stopRun(
    status = this.exitStatusOf(this.called ? this.ownStatus() : this.ownResult()),
  ): never {
    this.roster.exitStatus = status;
    throw stopping;
  }

  /** Leaves `run` from any depth. */
  protected exitProgram(result?: number): never {
    this.explicitResult = result;
    throw exiting;
  }

  /** Control has passed the last paragraph, which only the main program may do. */
  protected ranOffTheEnd(): never {
    if (!this.called) this.stopRun();
    throw new RuntimeFault("ran-off-the-end", "control ran past the last paragraph of the program");
  }

  private runAsMain(args: Passed): number {
    this.roster.successor = undefined;
    try {
      return this.exitStatusOf(this.activate(args, false));
    } catch (thrown) {
      addCobolLine(thrown);
      if (thrown !== stopping) throw thrown;
      return this.roster.exitStatus;
    } finally {
      this.unit.end();
    }
  }

  /** Gives `undefined` if there is no such program. */
  private invoke(target: Target, args: Passed): Result | undefined {
    const isName = typeof target === "string";
    const found = isName ? this.roster.find(target, this.programClass) : target;
    if (!found) return undefined;
    const callee = this.roster.instanceOf(found);
    const entryPoint = isName ? entryNamed(target, callee.entryPoints) : undefined;
    const result = callee.activate(args, true, entryPoint);
    if (found.initial) this.cancel(found);
    return result;
  }

  private activate(given: Passed, called: boolean, entryPoint?: Entries[string]): Result {
    const { programClass, callFrames, called: wasCalled, argumentCount } = this;
    if (this.activeCalls > 0 && !programClass.recursive) {
      const problem = `${programClass.id} is called while it is still running`;
      throw new RuntimeFault("recursive-call", problem);
    }
    const args = callFrames ? callFrames.enter(given) : given;
    this.activeCalls++;
    this.called = called;
    this.argumentCount = args.length;
    try {
      if (entryPoint) entryPoint(...args);
      else this.run(...args);
      return this.ownResult();
    } catch (thrown) {
      if (thrown !== exiting) throw thrown;
      return this.explicitResult ?? this.ownResult();
    } finally {
      this.activeCalls--;
      this.called = wasCalled;
      this.argumentCount = argumentCount;
      callFrames?.leave();
    }
  }

  private exitStatusOf(result: Result): number {
    const status = asStatus(result);
    const isUnset = typeof result === "number" && status === 0;
    return this.machine.traits.oddResultSucceeds && !isUnset ? 1 - (status & 1) : status;
  }

  private ownResult(): Result {
    return this.resultItem ? copyOf(this.resultItem) : this.ownStatus();
  }

  private ownStatus(): number {
    return this.statusItem ? fieldOf(this.statusItem).integer : this.unnamedStatus;
  }

  private keepStatus(result: Result): void {
    if (this.statusItem) fieldOf(this.statusItem).set(asStatus(result));
    else if (this.machine.traits.passesStatus) this.unnamedStatus = asStatus(result);
  }
}

function entryNamed(padded: string, entries: Entries): Entries[string] | undefined {
  const name = padded.trim().toUpperCase();
  return Object.hasOwn(entries, name) ? entries[name] : undefined;
}

function refuseMissing(target: Target): never {
  throw new RuntimeFault("program-not-found", `the program ${String(target).trim()} is not found`);
}
