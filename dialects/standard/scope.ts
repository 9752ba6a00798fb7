import type { DataEntry, Reference } from "../../core/ast/index.js";
import type { MachineTraits } from "../../core/runtime/data/machine-traits.js";
import type { Device } from "../dialect.js";

/**
 * What one program has declared so far, as far as reading the rest depends on it. Analysis
 * resolves names properly; a contained program here simply sees all that is around it.
 */
export class Scope {
  /** The machine's traits that the program's own clauses set. */
  readonly machine: Partial<MachineTraits>;
  /** ASSIGN clauses that hold a bare word, and the word as its author spelled it. */
  readonly assignedNames = new Map<object, string>();
  /** Working storage that the grammar adds, by the token that asked for it. */
  readonly supplied = new Map<number, DataEntry>();
  private readonly names = new Set<string>();
  /** For each declaration of a condition-name, the names that may qualify it. */
  private readonly conditions = new Map<string, string[][]>();
  private readonly files = new Set<string>();
  private readonly classes = new Set<string>();
  private readonly symbolicCharacters = new Set<string>();
  private readonly mnemonics = new Map<string, Device>();

  constructor(readonly outer?: Scope) {
    this.machine = { ...outer?.machine };
  }

  /** A data item, an index or the like. */
  declare(name: string): void {
    this.names.add(name);
  }

  declareFile(name: string): void {
    this.files.add(name);
  }

  declareCondition(name: string, qualifiers: string[]): void {
    this.conditions.set(name, [...(this.conditions.get(name) ?? []), qualifiers]);
  }

  declareClass(name: string): void {
    this.classes.add(name);
  }

  declareSymbolicCharacter(name: string): void {
    this.names.add(name);
    this.symbolicCharacters.add(name);
  }

  declareMnemonic(name: string, device: Device): void {
    this.mnemonics.set(name, device);
  }

  has(name: string): boolean {
    const own = [this.names, this.files, this.conditions, this.mnemonics];
    return own.some((names) => names.has(name)) || (this.outer?.has(name) ?? false);
  }

  hasItem(name: string): boolean {
    return this.names.has(name) || (this.outer?.hasItem(name) ?? false);
  }

  hasFile(name: string): boolean {
    return this.files.has(name) || (this.outer?.hasFile(name) ?? false);
  }

  /** One name may serve both an item and a condition, which qualifiers then tell apart. */
  isCondition(reference: Reference): boolean {
    const { name, qualifiers = [] } = reference;
    const declarations = this.conditions.get(name);
    if (!this.names.has(name)) return declarations ? true : !!this.outer?.isCondition(reference);
    // A record's file may qualify too, but is not known when the record is read.
    const groups = qualifiers.filter((qualifier) => !this.files.has(qualifier));
    return !!declarations?.some((around) => groups.every((group) => around.includes(group)));
  }

  isClass(name: string): boolean {
    return this.classes.has(name) || (this.outer?.isClass(name) ?? false);
  }

  isSymbolicCharacter(name: string): boolean {
    return this.symbolicCharacters.has(name) || (this.outer?.isSymbolicCharacter(name) ?? false);
  }

  mnemonic(name: string): Device | undefined {
    return this.mnemonics.get(name) ?? this.outer?.mnemonic(name);
  }
}
