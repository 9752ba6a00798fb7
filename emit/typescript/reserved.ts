import * as runtime from "../../core/runtime/index.js";

const keywords = `arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof
  interface let new null package private protected public return static super switch this throw
  true try typeof undefined var void while with yield`.split(/\s+/);

const globals = "Array BigInt Buffer Date Error Infinity Map Math NaN Number Object Promise String";

/** What every object has, or what would make it look like a promise. */
export const objectMembers: ReadonlySet<string> = new Set([
  ...Object.getOwnPropertyNames(Object.prototype),
  "then",
]);

/** Names that a local or a class would hide, or cannot have. */
export const moduleNames: ReadonlySet<string> = new Set([
  ...keywords,
  ...globals.split(" "),
  ...Object.keys(runtime),
  // Types, which `Object.keys` does not list.
  "ExportedItems",
  "Item",
  "NestedPrograms",
  "Entries",
  "Steps",
  "machine",
]);

class Sample extends runtime.Program {
  run(): void {}
}

/** What a converted class inherits. */
export const programMembers: ReadonlySet<string> = new Set([
  ...objectMembers,
  ...Object.getOwnPropertyNames(runtime.Program.prototype),
  ...Object.getOwnPropertyNames(Object.getPrototypeOf(runtime.Program.prototype)),
  ...Object.keys(new Sample({ env: {} })),
  "run",
]);
