import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { attempt, Refusal } from "../../../core/diagnostics/diagnostic.js";
import {
  array,
  arrow,
  callRuntime,
  construct,
  literal,
  member,
  object,
  runtime,
  self,
} from "../build.js";
import type { Context } from "../context.js";
import { integer } from "../numbers.js";
import { handle, handleOf } from "../operands.js";
import type { ClassProperty, Expr } from "../tree.js";
import { keyDeclaration } from "./keys.js";
import * as messages from "./messages.js";
import { given, optionsOf, type Options } from "./options.js";
import { classOf, isKeyed, largestDescribed, largestRecord, smallestRecord } from "./shape.js";
import { usageOf } from "./usage.js";
import { globalHandlers, handlers } from "./use-procedures.js";

/** A property for each file, and for what files share. */
export function fileProperties(ctx: Context): ClassProperty[] {
  const areas = new Map<FileModel, Expr>();
  const shared = sameAreaGroups(ctx).map((files): ClassProperty => {
    const name = ctx.names.property("recordArea");
    for (const file of files) areas.set(file, member(name));
    const value = callRuntime("sharedArea", self, literal(Math.max(...files.map(largestRecord))));
    return { kind: "class-property", modifiers: "private readonly", name, value };
  });
  const files = ctx.model.files.flatMap(
    (file) => attempt(ctx.report, () => declaration(file, areas.get(file), ctx)) ?? [],
  );
  return [...shared, ...files, ...globalHandlers(ctx)];
}

/** Clauses that name the same file make one group. */
function sameAreaGroups({ model }: Context): FileModel[][] {
  let groups: FileModel[][] = [];
  for (const names of model.ast.environment.sameRecordAreas) {
    const files = names.map((name) => model.file(name));
    const touches = (group: FileModel[]): boolean => group.some((file) => files.includes(file));
    groups = [
      ...groups.filter((group) => !touches(group)),
      [...groups.filter(touches).flat(), ...files],
    ];
  }
  return groups;
}

function declaration(file: FileModel, area: Expr | undefined, ctx: Context): ClassProperty {
  const { control, description } = file;
  warnOfSurprises(file, ctx);
  const handles = file.records.map((record) => handleOf(record, ctx));
  const records = handles.length === 1 ? handles[0] : array(handles);
  const { assign } = control;
  const name = assign.kind === "text" ? literal(assign.value) : handle(assign, ctx);
  const storage = { ...sizes(file, ctx), area };
  const args = description.sort
    ? [records, ...optionsOf({ ...storage, status: item(control.status, ctx) })]
    : [name, records, ...optionsOf({ ...access(file, ctx), ...storage, ...clauses(file, ctx) })];
  const comments = [...(control.comments ?? []), ...(description.comments ?? [])];
  return {
    kind: "class-property",
    modifiers: description.global ? "readonly" : "private readonly",
    name: ctx.names.file(file),
    value: construct(runtime(classOf(file)), self, ...args),
    at: control.at,
    comments: comments.length > 0 ? comments : undefined,
  };
}

function warnOfSurprises(file: FileModel, { report }: Context): void {
  const { control, description, name } = file;
  const [stated, actual] = [description.size?.max, largestDescribed(file)];
  if (stated && actual > stated)
    report(messages.recordTooLong(description.at, name, stated, actual));

  const { modes, closings } = usageOf(file);
  const onlyWritten = modes.size === 1 && modes.has("output");
  const settled = closings.has("save") || closings.has("release") || closings.has("purge");
  if (control.lifetime === "until-saved" && onlyWritten && !settled && !description.sort) {
    report(messages.neverSaved(control.at, name));
  }
}

function sizes(file: FileModel, ctx: Context): Options {
  const { size } = file.description;
  const [min, largest] = [smallestRecord(file), largestRecord(file)];
  return {
    size: largest === largestDescribed(file) ? undefined : literal(largest),
    varying:
      min === undefined
        ? undefined
        : object({
            min: literal(min),
            dependingOn: item(size?.dependingOn, ctx),
            countInRecord: given(size?.countInRecord),
          }),
  };
}

function access(file: FileModel, ctx: Context): Options {
  const { control, name } = file;
  const { organization, recordKey, alternateKeys = [], limits } = control;
  const number = control.relativeKey ?? control.actualKey;
  const inSequence = control.access === "sequential";
  if (organization === "indexed" && !recordKey) {
    throw new Refusal(messages.noKey(control.at, name, "RECORD KEY"));
  }
  if (organization !== "indexed" && !inSequence && !number) {
    throw new Refusal(
      messages.noKey(control.at, name, isKeyed(file) ? "RELATIVE KEY" : "ACTUAL KEY"),
    );
  }
  if (organization !== "indexed" && recordKey) {
    throw new Refusal(messages.wrongFile(recordKey.item.at, "RECORD KEY", name, "an indexed file"));
  }
  const alternates = alternateKeys.map((key) => keyDeclaration(key, file, ctx));
  const bounds = limits?.map(({ from, through }) =>
    array([integer(from, ctx), through === "end" ? literal("end") : integer(through, ctx)]),
  );
  return {
    access: inSequence ? undefined : literal(control.access),
    key: recordKey ? keyDeclaration(recordKey, file, ctx) : item(number, ctx),
    alternateKeys: alternates.length > 0 ? array(alternates) : undefined,
    limits: bounds && arrow(array(bounds)),
  };
}

function clauses(file: FileModel, ctx: Context): Options {
  const { control, description } = file;
  const items = (references: Ast.Reference[] | undefined): Expr | undefined =>
    references?.length ? array(references.map((reference) => handle(reference, ctx))) : undefined;
  return {
    optional: given(control.optional),
    mustExist: given(control.mustExist),
    external: given(description.external && file.name),
    sharedAs: given(control.sharedAs),
    defaultName: given(control.defaultName),
    logicalName: given(control.logicalName),
    lifetime: given(control.lifetime),
    capacity: isKeyed(file) ? undefined : given(control.capacity),
    sharing: given(control.sharing),
    locks: given(control.lockMode),
    multipleLocks: given(control.multipleLocks),
    linage: linage(file, ctx),
    codeSet: codeSet(file, ctx),
    status: item(control.status, ctx),
    statusCodes: items(control.statusCodes),
    pathItems: items(control.pathItems),
    onError: handlers(file, ctx),
  };
}

function linage(file: FileModel, ctx: Context): Expr | undefined {
  const { linage: clause, at } = file.description;
  if (!clause || !file.linageCounter) return undefined;
  if (isKeyed(file))
    throw new Refusal(messages.wrongFile(at, "LINAGE", file.name, "a sequential file"));
  const lines = (value: Ast.Expression | undefined): Expr | undefined =>
    value && (value.kind === "reference" ? handle(value, ctx) : integer(value, ctx));
  return object({
    lines: lines(clause.lines),
    footing: lines(clause.footing),
    top: lines(clause.top),
    bottom: lines(clause.bottom),
    counter: handleOf(file.linageCounter, ctx),
    countOnly: given(clause.countOnly),
  });
}

function codeSet(file: FileModel, { model }: Context): Expr | undefined {
  const name = file.description.codeSet;
  if (!name) return undefined;
  const alphabet = model.meaning(name);
  if (alphabet.kind !== "alphabet" || Array.isArray(alphabet.order)) {
    throw new Refusal(messages.badCodeSet(name.at, name.name));
  }
  if (alphabet.order === "native" || alphabet.order === model.traits.machine.charset)
    return undefined;
  if (isKeyed(file) || classOf(file) === "DirectFile") {
    throw new Refusal(
      messages.wrongFile(name.at, "CODE-SET", file.name, "a plain sequential file"),
    );
  }
  return literal(alphabet.order);
}

function item(reference: Ast.Reference | undefined, ctx: Context): Expr | undefined {
  return reference && handle(reference, ctx);
}
