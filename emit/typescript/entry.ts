import type { Parameter } from "../../core/ast/index.js";
import { callRuntime, identifier, literal, method, object, self, statement } from "./build.js";
import type { Context } from "./context.js";
import { handleOf } from "./operands.js";
import { identifierFor } from "./spelling.js";
import type { Method, Stmt } from "./tree.js";

export interface Entry {
  parameters: Method["parameters"];
  prologue: Stmt[];
}

/** The parameters of `run` or of an ENTRY, and what it does before its first statement. */
export function entry(using: Parameter[], ctx: Context): Entry {
  const { model, names } = ctx;
  const passed = using.map(({ item }, index) => {
    const record = model.item(item);
    const holder = names.holder(record);
    const hint = holder.loose ? names.key(record) : `${holder.name}Argument`;
    return {
      record,
      name: names.local(record.name ? hint : identifierFor(`${index}`, "argument")),
    };
  });
  const bindings = passed.map(({ record, name }) =>
    callRuntime("bind", handleOf(record, ctx), identifier(name)),
  );
  const externals = model.records
    .filter(({ entry: { external, sharing }, file }) => external && sharing !== "export" && !file)
    .map((record) => {
      const share = record.entry.sharing ? "importExternal" : "shareExternal";
      return method(self, share, literal(record.name), handleOf(record, ctx));
    });
  const locals = model.records
    .filter(({ section, redefines }) => section === "local-storage" && !redefines)
    .map((record) => callRuntime("reset", handleOf(record, ctx)));
  return {
    parameters: passed.map(({ name }) => ({
      name,
      type: { name: "Item", from: "runtime" },
      optional: true,
    })),
    prologue: [...externals, ...locals, ...bindings].map(statement),
  };
}

/** The method through which other programs find the items that this one exports. */
export function exportedItems(ctx: Context): Method[] {
  const owned = ctx.model.records.filter(({ entry: { sharing } }) => sharing === "export");
  if (owned.length === 0) return [];
  const value = object(Object.fromEntries(owned.map((item) => [item.name, handleOf(item, ctx)])));
  return [
    {
      kind: "method",
      modifiers: "protected override",
      name: "exported",
      parameters: [],
      returns: { name: "ExportedItems", from: "runtime" },
      body: [{ kind: "return", value }],
    },
  ];
}
