import { bind, copyOf, pointer, type Field, type Item } from "../data/index.js";
import { AddressSpace } from "../data/operations/address-space.js";
import { blankLike, blankText } from "../data/operations/bind.js";
import { RuntimeFault } from "../fault.js";
import type { Program, ProgramClass } from "../program.js";
import type { RunUnit } from "../run-unit.js";
import { Roster } from "./roster.js";

const onePointer = { address: pointer() };

/** What the pointers of one run point at. A pointer is a number, and 0 is NULL. */
export class Pointers extends AddressSpace {
  /** A program's address is that of its name, so no data can be taken for it. */
  private readonly programNames = new Map<number, string>();
  private readonly programAddresses = new Map<string, number>();
  private readonly allocated = new Map<number, Field>();
  /** By size. They are handed out again, so that addresses do not run out. */
  private readonly freed = new Map<number, Field[]>();

  private constructor(private readonly unit: RunUnit) {
    super();
  }

  static of({ unit }: { unit: RunUnit }): Pointers {
    return unit.shared(Pointers, () => new Pointers(unit));
  }

  /** Lays a Linkage record over the storage at an address. */
  setAddress(record: Item, address: number): void {
    bind(record, this.at(address));
  }

  /** A pointer item of its own, for an address that is passed BY CONTENT. */
  pointerTo({ machine }: Program, address: number): Field {
    const item = machine.fields(onePointer).$.address;
    item.set(address);
    return item;
  }

  /** The address of a program or an ENTRY, or NULL if there is none of this name. */
  addressOfProgram(caller: Program, padded: string): number {
    const name = padded.trim();
    if (!Roster.of(this.unit).find(name, caller.constructor as ProgramClass)) return 0;
    const address = this.programAddresses.get(name.toUpperCase()) ?? this.addressOf(copyOf(name));
    this.programAddresses.set(name.toUpperCase(), address);
    this.programNames.set(address, name);
    return address;
  }

  /** The name to call, for a pointer that `addressOfProgram` gave. */
  programAt(address: number): string {
    const name = this.programNames.get(address);
    if (name !== undefined) return name;
    const pointer = address === 0 ? "a NULL pointer" : `the pointer ${address}`;
    throw new RuntimeFault("pointer-range", `${pointer} is not the address of any program`);
  }

  /** A pointer that is passed BY VALUE arrives as the storage that it points at. */
  bindAddress(parameter: Item, argument: Item | undefined): void {
    const copy = blankLike(parameter);
    copy.set(argument ? this.addressOf(argument) : 0);
    bind(parameter, copy);
  }

  /** The address of new storage, all zero bytes. */
  allocate({ machine }: Program, bytes: number): number {
    const block = this.freed.get(bytes)?.pop() ?? blankText(bytes, machine);
    block.cells.fill(0);
    const address = this.addressOf(block);
    this.allocated.set(address, block);
    return address;
  }

  /** False if the address is not one that `allocate` gave. */
  free(address: number): boolean {
    const block = this.allocated.get(address);
    if (!block) return false;
    this.allocated.delete(address);
    const alike = this.freed.get(block.length) ?? [];
    alike.push(block);
    this.freed.set(block.length, alike);
    return true;
  }
}
