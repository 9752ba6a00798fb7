import type {
  ConditionName,
  DataItem,
  FileModel,
  ProgramModel,
  StorageSection,
} from "../../core/analysis/model.js";
import { moduleNames, objectMembers, programMembers } from "./reserved.js";
import { camelCase, firstFree, identifierFor, numericPrefix, withoutSequence } from "./spelling.js";

/** A property of the class that holds data: one level-01 group, or the loose items of a section. */
export interface Holder {
  name: string;
  records: DataItem[];
  /** The records are members of the property, not the property itself. */
  loose: boolean;
}

const looseHolders: Record<StorageSection, string> = {
  file: "records",
  "working-storage": "ws",
  register: "ws",
  "local-storage": "local",
  linkage: "linkage",
};

/** Spells every name of one program. All clashes are settled here. */
export class Names {
  /** In the order of their first records. */
  readonly holders: Holder[] = [];
  private readonly holderOf = new Map<DataItem, Holder>();
  private readonly keys = new Map<DataItem | ConditionName, string>();
  private readonly files = new Map<FileModel, string>();
  private readonly elements = new Map<DataItem, string>();
  private readonly members = new Set<string>();
  private readonly locals = new Set<string>();
  private readonly procedureStems: Stems;

  constructor(model: ProgramModel) {
    const procedures = model.ast.procedure.sections.flatMap((section) => [
      section,
      ...section.paragraphs,
    ]);
    this.procedureStems = new Stems(procedures, withoutSequence);
    this.placeRecords(model.records);
    for (const file of model.files) {
      this.files.set(file, this.property(identifierFor(file.name, "file"), "File"));
    }
  }

  holder(record: DataItem): Holder {
    return known(this.holderOf.get(record));
  }

  /** The property of an item or a condition-name in the view around it. */
  key(named: DataItem | ConditionName): string {
    if (!this.keys.has(named)) {
      const item = named.kind === "item" ? named : named.item;
      const view = named.kind === "condition" && isGroupView(item) ? item : item.parent;
      if (view) this.spellMembers([...view.children, ...view.renamings], view.conditions);
      else this.spellMembers(this.holder(item).records, []);
    }
    return known(this.keys.get(named));
  }

  file(file: FileModel): string {
    return known(this.files.get(file));
  }

  /** A fresh method name. The number of `300-POST` goes, unless another is called POST too. */
  procedure(cobolName: string): string {
    const name = this.procedureStems.spell(cobolName, "paragraph");
    const isTaken = (candidate: string): boolean =>
      this.members.has(candidate) || programMembers.has(candidate);
    const longer = identifierFor(cobolName, "paragraph");
    const free = [name, longer, `${name}Step`].find((candidate) => !isTaken(candidate));
    return this.take(free ?? firstFree(longer, isTaken));
  }

  /** A fresh property name, which methods can also use as a local. */
  property(hint: string, suffix = "Data"): string {
    const isTaken = (candidate: string): boolean =>
      this.hides(candidate) || programMembers.has(candidate) || this.locals.has(candidate);
    return this.take(firstFree(isTaken(hint) ? hint + suffix : hint, isTaken));
  }

  /** A local or a label that hides nothing. The same hint gives the same name. */
  local(hint: string): string {
    const elements = new Set(this.elements.values());
    const isTaken = (candidate: string): boolean =>
      this.hides(candidate) || elements.has(candidate);
    const name = firstFree(isTaken(hint) ? `${hint}Value` : hint, isTaken);
    this.locals.add(name);
    return name;
  }

  /** A local for an element of this table, which is no other local's name. */
  element(table: DataItem): string {
    const hint = identifierFor(table.name ?? "ENTRY", "entry");
    const isTaken = (candidate: string): boolean =>
      this.hides(candidate) || this.locals.has(candidate);
    const name =
      this.elements.get(table) ?? firstFree(isTaken(hint) ? `${hint}Entry` : hint, isTaken);
    this.elements.set(table, name);
    this.locals.add(name);
    return name;
  }

  private hides(name: string): boolean {
    return this.members.has(name) || moduleNames.has(name);
  }

  private take(name: string): string {
    this.members.add(name);
    return name;
  }

  private placeRecords(records: DataItem[]): void {
    const redefined = new Set(records.map(({ redefines }) => redefines));
    const stems = new Stems(records);
    const loose = new Map<string, Holder>();
    for (const record of records) {
      const { name, section } = record;
      const alone = name !== undefined && !redefined.has(record) && isPlainGroup(record);
      let holder = alone ? undefined : loose.get(looseHolders[section]);
      if (!holder) {
        const hint = alone ? stems.spell(name, "record") : looseHolders[section];
        holder = { name: this.property(hint, "Record"), records: [], loose: !alone };
        this.holders.push(holder);
        if (!alone) loose.set(hint, holder);
      }
      holder.records.push(record);
      this.holderOf.set(record, holder);
    }
  }

  private spellMembers(items: DataItem[], ownConditions: ConditionName[]): void {
    const conditions = items.flatMap((item) => (isGroupView(item) ? [] : item.conditions));
    const all = [...items, ...ownConditions, ...conditions];
    const stems = new Stems(all);
    const taken = new Set<string>();
    const spell = (member: DataItem | ConditionName, hint: string): void => {
      // The runtime knows a FILLER by its name.
      const misleads = objectMembers.has(hint) || (member.name && /^filler\d*$/.test(hint));
      const name = firstFree(misleads ? `${hint}Item` : hint, (other) => taken.has(other));
      taken.add(name);
      this.keys.set(member, name);
    };
    for (const member of all) if (member.name) spell(member, stems.spell(member.name, "item"));
    let fillers = 0;
    for (const item of items) {
      if (item.name) continue;
      const redefined = item.children.length > 0 && item.redefines && this.keys.get(item.redefines);
      spell(item, redefined ? `${redefined}Parts` : `filler${++fillers}`);
    }
  }
}

/** A group with members. A level 66 over a run of items is a group without any. */
export function isGroupView(item: DataItem): boolean {
  return item.children.length > 0;
}

/** A group that its members describe in full, so that it can be a record of its own. */
function isPlainGroup(item: DataItem): boolean {
  const { occurs, value, conditions } = item.entry;
  const clauses = item.redefines || occurs || value || conditions?.length;
  return isGroupView(item) && !clauses && !hasOwnCharacters(item);
}

/** Whether a group's usage changes what its characters are: six-bit codes, or bare digits. */
export function hasOwnCharacters({ format }: DataItem): boolean {
  if (format.kind === "packed") return format.digitGroups === true;
  return format.kind === "characters" && format.charset !== undefined;
}

/** Spells the names of one scope without their numbers, where no two then become the same. */
class Stems {
  private readonly counts = new Map<string, number>();

  constructor(
    named: { name?: string }[],
    private readonly wordsOf = (name: string): string => numericPrefix(name).rest,
  ) {
    for (const { name } of named) {
      if (name === undefined) continue;
      const stem = camelCase(wordsOf(name));
      this.counts.set(stem, (this.counts.get(stem) ?? 0) + 1);
    }
  }

  spell(cobolName: string, noun: string): string {
    const stem = camelCase(this.wordsOf(cobolName));
    const isUnique = /^\p{L}/u.test(stem) && this.counts.get(stem) === 1;
    return isUnique ? stem : identifierFor(cobolName, noun);
  }
}

function known<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error("a name of another program was asked for");
  return value;
}
