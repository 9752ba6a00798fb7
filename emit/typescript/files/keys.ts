import type { DataItem, FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { array, callRuntime, literal, object } from "../build.js";
import type { Context } from "../context.js";
import { handleOf } from "../operands.js";
import type { Expr } from "../tree.js";
import * as messages from "./messages.js";

/** LMDB's limit, less the index number and the serial number of a duplicate. */
const longestKey = 1970;

/** An item that orders the records of a file. */
export function keyItem(reference: Ast.Reference, file: FileModel, ctx: Context): DataItem {
  const item = ctx.model.item(reference);
  if (item.record.file !== file) {
    throw new Refusal(messages.keyOutsideRecord(reference.at, reference.name, file.name));
  }
  if (item.tables.length > 0) throw new Refusal(messages.keyInTable(reference.at, reference.name));
  return item;
}

export function keyDeclaration(key: Ast.RecordKey, file: FileModel, ctx: Context): Expr {
  const { item, parts, duplicates, descending } = key;
  const items = (parts ?? [item]).map((part) => keyItem(part, file, ctx));
  const width = file.program.traits.machine.byteBits > 8 ? 2 : 1;
  if (items.reduce((sum, { length }) => sum + length * width, 0) > longestKey) {
    throw new Refusal(messages.keyTooLong(item.at, item.name, longestKey));
  }
  const handles = items.map((part) => handleOf(part, ctx));
  if (!parts && !duplicates && !descending) return handles[0];
  const options = object({
    name: parts && literal(item.name),
    duplicates: duplicates ? literal(true) : undefined,
    descending: descending ? literal(true) : undefined,
  });
  return callRuntime("recordKey", parts ? array(handles) : handles[0], options);
}

/** The key that READ or START names: a split key's name, or an item that starts where a key does. */
export function keyOfReference(reference: Ast.Reference, file: FileModel, ctx: Context): Expr {
  const { recordKey, alternateKeys = [] } = file.control;
  const keys = recordKey ? [recordKey, ...alternateKeys] : [];
  if (keys.some(({ item, parts }) => parts && item.name === reference.name)) {
    return literal(reference.name);
  }
  const item = ctx.model.item(reference);
  const starts = ({ item: whole, parts }: Ast.RecordKey): boolean =>
    file.program.item(parts?.[0] ?? whole).offset === item.offset;
  if (
    item.record.file !== file ||
    item.tables.length > 0 ||
    reference.slice ||
    !keys.some(starts)
  ) {
    throw new Refusal(messages.notKey(reference.at, reference.name, file.name));
  }
  return handleOf(item, ctx);
}
