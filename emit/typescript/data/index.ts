import { isGlobal } from "../../../core/analysis/declarations.js";
import type { DataItem, ProgramModel } from "../../../core/analysis/model.js";
import { descendants } from "../../../core/analysis/records.js";
import { walk } from "../../../core/ast/walk.js";
import { attempt } from "../../../core/diagnostics/diagnostic.js";
import { callRuntime, method, self } from "../build.js";
import type { Context } from "../context.js";
import type { Holder } from "../names.js";
import { collatingAlphabet } from "../special-names.js";
import { identifierFor, pascalCase } from "../spelling.js";
import type { ClassProperty, Expr, Property } from "../tree.js";
import { copybookName, copyOf, type Copybooks } from "./copybooks.js";
import { declaration } from "./declaration.js";

/** Declares a program's data: in its class, or in the module of the copybook that has it. */
export class DataDeclarations {
  constructor(
    private readonly ctx: Context,
    private readonly copybooks: Copybooks,
    private readonly machine: Expr | undefined,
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
      return { at, comments, value: method(self, "record", this.shape(members, true)) };
    }
    const [first, ...others] = members.flatMap((item) => this.member(item, false) ?? []);
    const copied = copyOf(at) === copy && record.name;
    // Unless the record is copied whole, these may be the program's own, from before its COPY.
    const leading = (copied ? undefined : first?.comments) ?? [];
    const shape = multiline(first ? [copied ? first : { ...first, comments: [] }, ...others] : []);
    const layout = this.machine
      ? method(this.machine, "record", shape)
      : callRuntime("record", shape);
    const from = members[0].entry.at;
    const name = pascalCase(copied || copybookName(from));
    const imported = this.copybooks.export(from, name, layout, copied ? { at } : {});
    return { at, comments: [...(comments ?? []), ...leading], value: method(self, "record", imported) };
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
    if (!copy || item.section === "register" || Array.isArray(collatingAlphabet(this.ctx)?.order)) {
      return undefined;
    }
    const standsAlone = ({ entry, record, conditions }: DataItem): boolean => {
      const count = entry.occurs?.dependingOn;
      if (count && this.ctx.model.item(count).record !== record) return false;
      return [entry, ...conditions.map((named) => named.entry)].every(
        ({ at }) => copyOf(at) === copy,
      );
    };
    return descendants(item).every(standsAlone) ? copy : undefined;
  }
}

/** Whether it matters which storage a Linkage record has between calls, or that it has none. */
function tracksLinkage({ ast }: ProgramModel): boolean {
  let takesAddress = false;
  if (ast.data.linkage.length === 0) return false;
  walk(ast.procedure, { "address-of": () => void (takesAddress = true) });
  return takesAddress || ast.recursive === true;
}

/** A level 66 without THRU is only another name, so it declares nothing. */
function membersOf({ children, renamings }: DataItem): DataItem[] {
  return [...children, ...renamings.filter(({ renames }) => renames?.through)];
}

function multiline(properties: Property[]): Expr {
  return { kind: "object", properties, multiline: true };
}
