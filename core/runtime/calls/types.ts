import type { Item } from "../data/index.js";
import type { Host } from "../host.js";
import type { Program } from "../program.js";
import type { RunUnit } from "../run-unit.js";

export interface ProgramClass<Instance extends Program = Program> {
  new (host?: Partial<Host> | RunUnit): Instance;
  readonly prototype: Instance;
  readonly id: string;
  readonly aliases: readonly string[];
  readonly initial: boolean;
  readonly recursive: boolean;
  readonly common: boolean;
  readonly container: ProgramClass | undefined;
  readonly nested: NestedPrograms;
}

/** A function, because the classes of contained programs are declared after their container. */
export type NestedPrograms = () => ProgramClass[];

/** An argument that is left out is `undefined`. */
export type Passed = (Item | undefined)[];

/** The ENTRY statements of a program, by their names in upper case. */
export type Entries = Record<string, (...args: Passed) => void>;

export type ExportedItems = Record<string, Item>;

/** COBOL lets a caller pass more arguments than the program names. */
export type Arguments<Callee extends Program> = [...Parameters<Callee["run"]>, ...Passed];

/** A program of the conversion by its class, or any program or ENTRY by its name. */
export type Target<Callee extends Program = Program> = ProgramClass<Callee> | string;
