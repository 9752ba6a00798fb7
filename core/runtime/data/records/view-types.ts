// The types of records as programs see them, worked out from their declarations.
import type { Machine } from "../machine.js";
import type { Declaration } from "./declarations.js";
import type { Field, Group } from "./field.js";

/** A string that a comparison does not narrow, since any call may change the item. */
export type Text = string & { readonly cobol?: never };
/** A whole number that a comparison does not narrow. */
export type Int = number & { readonly cobol?: never };

/** The members of a group, in order. Names such as `filler` and `filler2` are FILLERs. */
export interface Shape {
  readonly [name: string]: Pick<Declaration<unknown>, "clauses"> | { readonly shape: Shape };
}

/** A layout that programs share, as a copybook's. */
export interface RecordClass<S extends Shape> {
  new (): View<S>;
  readonly shape: S;
  readonly machine: Machine;
}

export interface GroupOf<S> {
  readonly groupOf: S;
}

/** OCCURS on an elementary item. Subscripts count from 1. */
export interface Table<Value, Flag extends string = never> {
  get(subscript: number): Value;
  set(subscript: number, value: Value): void;
  add(subscript: number, amount: Value extends string ? never : Value | number): void;
  subtract(subscript: number, amount: Value extends string ? never : Value | number): void;
  is(subscript: number, condition: Flag): boolean;
  setTo(subscript: number, condition: Flag, truth: boolean): void;
}

/** A property for each member and each level 88, and under `$` a handle for each member. */
export type View<S, Flag extends string = never> = Group & {
  -readonly [Name in keyof S as S[Name] extends Plain ? Name : never]: TypesOf<S[Name]>["value"];
} & {
  readonly [Name in keyof S as S[Name] extends Plain ? never : Name]: Composite<TypesOf<S[Name]>>;
} & {
  [Name in Flag | FlagsOf<S>]: boolean;
} & { readonly $: { readonly [Name in keyof S]: Field } };

interface Types {
  value: unknown;
  flag: string;
  repeated: boolean;
}

/** Elementary, and not a table. */
interface Plain {
  types: { value: string | number | { scale: number }; flag: string; repeated: false };
}

type TypesOf<Member> = Member extends { types: infer Own extends Types }
  ? Own
  : Member extends { shape: infer S }
    ? { value: GroupOf<S>; flag: never; repeated: false }
    : never;

type FlagsOf<S> = {
  [Name in keyof S]: S[Name] extends Plain ? S[Name]["types"]["flag"] : never;
}[keyof S];

type Composite<T extends Types> = [T["value"]] extends [GroupOf<infer S>]
  ? T["repeated"] extends true
    ? (subscript: number) => View<S, T["flag"]>
    : View<S, T["flag"]>
  : Table<T["value"], T["flag"]>;
