import type { DataItem, ProgramModel } from "../../core/analysis/model.js";
import type { Parameter, Reference } from "../../core/ast/index.js";
import { callRuntime, identifier, literal, method, object, self, statement } from "./build.js";
import type { Context } from "./context.js";
import { handleOf } from "./operands.js";
import { pointers } from "./pointers.js";
import { identifierFor } from "./spelling.js";
import type { ClassProperty, Expr, Method, Stmt } from "./tree.js";

export interface Entry {
  parameters: Method["parameters"];
  prologue: Stmt[];
}

/** The parameters of `run` or of an ENTRY, and what it does before its first statement. */
export function entry(using: Parameter[], ctx: Context): Entry {
  const { model, names } = ctx;
  const passed = using.map(({ item, byValue }, index) => {
    const record = model.item(item);
    const holder = names.holder(record);
    const hint = holder.loose ? names.key(record) : `${holder.name}Argument`;
    const name = names.local(record.name ? hint : identifierFor(`${index}`, "argument"));
    return { name, binding: binding(record, identifier(name), byValue, ctx) };
  });
  const externals = model.records
    .filter(({ entry: { external, sharing }, file }) => external && sharing !== "export" && !file)
    .map((record) => {
      const share = record.entry.sharing ? "importExternal" : "shareExternal";
      return method(self, share, literal(record.name), handleOf(record, ctx));
    });
  const result = unpassedResult(model, using);
  return {
    parameters: passed.map(({ name }) => ({
      name,
      type: { name: "Item", from: "runtime" },
      optional: true,
    })),
    prologue: [
      ...externals,
      ...passed.map((parameter) => parameter.binding),
      ...(result ? [callRuntime("bindResult", handleOf(result, ctx))] : []),
    ].map(statement),
  };
}

function binding(record: DataItem, passed: Expr, byValue: boolean | undefined, ctx: Context): Expr {
  const parameter = handleOf(record, ctx);
  if (!byValue) return callRuntime("bind", parameter, passed);
  if (record.category !== "pointer") return callRuntime("bindValue", parameter, passed);
  return method(pointers(ctx), "bindAddress", parameter, passed);
}

/** A RETURNING item of the Linkage Section, for which no caller gives storage. */
function unpassedResult(model: ProgramModel, using: Parameter[]): DataItem | undefined {
  const { returning } = model.ast.procedure;
  const record = returning && model.item(returning).record;
  const isPassed = using.some(({ item }) => model.item(item) === record);
  return record?.section === "linkage" && !isPassed ? record : undefined;
}

/** Tells the runtime which items hold the program's result and the results of its calls. */
export function resultProperties(ctx: Context): ClassProperty[] {
  const declared = (name: string, item: Reference | undefined): ClassProperty[] => {
    if (!item) return [];
    const value = handleOf(ctx.model.item(item), ctx);
    return [{ kind: "class-property", modifiers: "protected override readonly", name, value }];
  };
  const { returning, returnCode } = ctx.model.ast.procedure;
  return [...declared("resultItem", returning), ...declared("statusItem", returnCode)];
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
