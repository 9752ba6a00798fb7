import { isGlobal } from "../../../core/analysis/declarations.js";
import type { DataItem, ProgramModel } from "../../../core/analysis/model.js";
import { descendants } from "../../../core/analysis/records.js";
import { attempt } from "../../../core/diagnostics/diagnostic.js";
import { callRuntime, identifier, method, self } from "../build.js";
import { hasOwnEnds } from "../constants.js";
import type { Context } from "../context.js";
import type { Holder } from "../names.js";
import { moduleNames } from "../reserved.js";
import { firstFree, identifierFor, pascalCase } from "../spelling.js";
import type { ClassProperty, ExportedConstant, Expr, Property } from "../tree.js";
import { copybookName, copyOf, type Copybooks } from "./copybooks.js";
import { declaration } from "./declaration.js";

/** Declares a program's data: in its class, or in the module of the copybook that has it. */
export class DataDeclarations {
  /** The classes of the records that the program takes, for an application to make arguments of. */
  readonly parameterClasses: ExportedConstant[] = [];

  constructor(
    private readonly ctx: Context,
    private readonly copybooks: Copybooks,
    private readonly machine: Expr | undefined,
    private readonly classNames: ReadonlySet<string>,
  ) {}

  properties(): ClassProperty[] {
    const borrows = tracksLinkage(this.ctx.model);
    return this.ctx.names.holders.map((holder) => {
      const { value, ...notes } = this.contents(holder);
      const [{ section }] = holder.records;
      const isBorrowed = section === "linkage" && borrows;
      const lifetime = section === "local-storage" ? "perCall" : isBorrowed && "borrowed";
      return {
        kind: "class-property",
        modifiers: holder.records.some(isGlobal) ? "readonly" : "private readonly",
        name: holder.name,
        value: lifetime ? method(self, lifetime, value) : value,
        ...notes,
      };
    });
  }

  private contents({ loose, records }: Holder): Pick<ClassProperty, "value" | "at" | "comments"> {
    if (loose) return { value: method(self, "fields", this.shape(records, true)) };
    const [record] = records;
    const { at, comments } = record.entry;
    const members = membersOf(record);
    const copy = this.sharedCopy(members[0]);
    if (!copy || members.some((member) => this.sharedCopy(member) !== copy)) {
      const shape = this.shape(members, true);
      if (!this.isParameter(record)) return { at, comments, value: method(self, "record", shape) };
      return { at, value: method(self, "record", this.exportParameter(record, shape)) };
    }
    const [first, ...others] = members.flatMap((item) => this.member(item, false) ?? []);
    const copied = copyOf(at) === copy && record.name;
    // Unless the record is copied whole, these may be the program's own, from before its COPY.
    const leading = (copied ? undefined : first?.comments) ?? [];
    const shape = multiline(first ? [copied ? first : { ...first, comments: [] }, ...others] : []);
    const from = members[0].entry.at;
    const name = pascalCase(copied || copybookName(from));
    const imported = this.copybooks.export(
      from,
      name,
      this.recordClass(shape),
      copied ? { at } : {},
    );
    return {
      at,
      comments: [...(comments ?? []), ...leading],
      value: method(self, "record", imported),
    };
  }

  private recordClass(shape: Expr): Expr {
    return this.machine ? method(this.machine, "record", shape) : callRuntime("record", shape);
  }

  private isParameter(record: DataItem): boolean {
    const { ast, parent } = this.ctx.model;
    const isPassed = ast.procedure.using.some(({ item }) => item.name === record.name);
    return isPassed && !parent && record.section === "linkage" && this.needsNoProgram(record);
  }

  private exportParameter({ name: cobolName = "", entry }: DataItem, shape: Expr): Expr {
    const isTaken = (name: string): boolean =>
      moduleNames.has(name) ||
      this.classNames.has(name) ||
      this.parameterClasses.some((other) => other.name === name);
    const hint = pascalCase(cobolName);
    const name = firstFree(isTaken(hint) ? `${hint}Record` : hint, isTaken);
    const { at, comments } = entry;
    this.parameterClasses.push({
      kind: "export",
      name,
      value: this.recordClass(shape),
      at,
      comments,
    });
    return identifier(name);
  }

  /** A run of members from one copybook is spread in from its module. */
  private shape(members: DataItem[], share: boolean): Expr {
    const runs: { copy: string | undefined; items: DataItem[] }[] = [];
    for (const item of members) {
      const copy = share ? this.sharedCopy(item) : undefined;
      const last = runs.at(-1);
      if (last && last.copy === copy) last.items.push(item);
      else runs.push({ copy, items: [item] });
    }
    const properties = runs.flatMap(({ copy, items }): Property[] => {
      const declared = items.flatMap((item) => this.member(item, share && !copy) ?? []);
      if (!copy || declared.length === 0) return declared;
      // These comments may be the program's own, from before its COPY statement.
      const { comments } = declared[0];
      declared[0] = { ...declared[0], comments: undefined };
      const { at } = items[0].entry;
      const name = identifierFor(`${copybookName(at)}-FIELDS`.toUpperCase(), "copybook");
      return [{ comments, value: this.copybooks.export(at, name, multiline(declared)) }];
    });
    return multiline(properties);
  }

  private member(item: DataItem, share: boolean): Property | undefined {
    const { ctx } = this;
    const { at, comments } = item.entry;
    const shapeOf = (group: DataItem): Expr => this.shape(membersOf(group), share);
    return attempt(ctx.report, () => ({
      name: ctx.names.key(item),
      value: declaration(item, shapeOf, ctx),
      at,
      comments,
    }));
  }

  /** The COPY that gave all of this item, if its declaration needs nothing of the program. */
  private sharedCopy(item: DataItem): string | undefined {
    const copy = copyOf(item.entry.at);
    if (!copy || item.section === "register" || !this.needsNoProgram(item)) return undefined;
    const isCopied = ({ entry, conditions }: DataItem): boolean =>
      [entry, ...conditions.map((named) => named.entry)].every(({ at }) => copyOf(at) === copy);
    return descendants(item).every(isCopied) ? copy : undefined;
  }

  /** Whether its declaration can stand outside the class. */
  private needsNoProgram(item: DataItem): boolean {
    const countsItself = ({ entry, record }: DataItem): boolean => {
      const count = entry.occurs?.dependingOn;
      return !count || this.ctx.model.item(count).record === record;
    };
    return !hasOwnEnds(this.ctx) && descendants(item).every(countsItself);
  }
}

/** Whether it matters which storage a Linkage record has between calls, or that it has none. */
function tracksLinkage({ ast, written }: ProgramModel): boolean {
  if (ast.data.linkage.length === 0) return false;
  return written("address-of").length > 0 || ast.recursive === true;
}

/** A level 66 without THRU is only another name, so it declares nothing. */
function membersOf({ children, renamings }: DataItem): DataItem[] {
  return [...children, ...renamings.filter(({ renames }) => renames?.through)];
}

function multiline(properties: Property[]): Expr {
  return { kind: "object", properties, multiline: true };
}
