import type * as Ast from "../ast/index.js";
import { attempt, type Report } from "../diagnostics/diagnostic.js";
import { declareCommunication } from "./communication.js";
import * as messages from "./messages.js";
import type { DataItem, FileModel, Meaning, ProgramModel } from "./model.js";
import {
  buildRecord,
  buildRegister,
  buildRenaming,
  descendants,
  isWithin,
  redefined,
  type RecordHome,
} from "./records.js";
import { declareReports, resolveReportNames } from "./reports.js";
import type { Scope } from "./scope.js";
import { declareScreen } from "./screens.js";

/** Fills a program's model and scope with all that its first three divisions declare. */
export class Declarations {
  private readonly registers: DataItem[] = [];

  constructor(
    readonly model: ProgramModel,
    readonly scope: Scope,
    readonly report: Report,
  ) {}

  declareAll(): void {
    const { model: program } = this;
    const { environment, data } = program.ast;
    for (const special of environment.specialNames) this.specialName(special);
    for (const description of data.files) this.file(description);
    for (const control of environment.files) {
      if (program.files.some((file) => file.control === control)) continue;
      this.report(messages.fileWithoutDescription(control.at, control.name));
    }
    this.records(data.workingStorage, { program, section: "working-storage" });
    this.records(data.localStorage, { program, section: "local-storage" });
    this.records(data.linkage, { program, section: "linkage" });
    for (const description of data.communications ?? []) declareCommunication(description, this);
    declareReports(this);
    for (const root of data.screens ?? []) declareScreen(root, this.scope);
    for (const register of this.registers) program.records.push(register);
  }

  private specialName(special: Ast.SpecialName): void {
    const define = (name: string | undefined, meaning: Meaning, qualifiers: string[]): void => {
      if (name) this.scope.define(name, { meaning, qualifiers, global: true, at: special.at });
    };
    if (special.kind !== "switch") return define(special.name, special, []);
    const { number, variable, mnemonic } = special;
    const qualifiers = mnemonic ? [mnemonic] : [];
    define(mnemonic, special, []);
    define(special.on, { kind: "switch-status", number, variable, on: true }, qualifiers);
    define(special.off, { kind: "switch-status", number, variable, on: false }, qualifiers);
  }

  private file(description: Ast.FileDescription): void {
    const { model: program } = this;
    const { name, at, global = false } = description;
    const control = program.ast.environment.files.find((entry) => entry.name === name);
    if (!control) return this.report(messages.fileWithoutSelect(at, name));
    if (program.files.some((file) => file.name === name)) {
      return this.report(messages.duplicateFile(at, name));
    }
    const file: FileModel = { kind: "file", name, program, control, description, records: [] };
    program.files.push(file);
    this.scope.define(name, { meaning: file, qualifiers: [], global, at });
    file.records = this.records(description.records, { program, section: "file", file });
    if (description.linage) {
      const entry = { at, name: "LINAGE-COUNTER", picture: "9(9)" };
      file.linageCounter = this.register(entry, [name], global);
      file.linageCounter.file = file;
    }
  }

  records(
    entries: Ast.DataEntry[],
    home: RecordHome,
    qualifiers = home.file ? [home.file.name] : [],
  ): DataItem[] {
    const records: DataItem[] = [];
    for (const entry of entries) {
      attempt(this.report, () => {
        const record = buildRecord(entry, home);
        // The records of a file share their storage without being told to.
        if (!home.file) record.redefines = redefined(record, records);
        records.push(record);
        this.model.records.push(record);
        this.defineItem(record, qualifiers);
        this.renamings(record);
      });
    }
    return records;
  }

  private defineItem(item: DataItem, qualifiers: string[]): void {
    const global = isGlobal(item);
    const { name, entry } = item;
    if (name) this.scope.define(name, { meaning: item, qualifiers, global, at: entry.at });
    const inner = name ? [name, ...qualifiers] : qualifiers;
    for (const meaning of item.conditions) {
      this.scope.define(meaning.name, { meaning, qualifiers: inner, global, at: meaning.entry.at });
    }
    for (const indexName of entry.occurs?.indexes ?? []) {
      const index = this.register({ at: entry.at, name: indexName, usage: "index" }, inner, global);
      index.indexOf = item;
      item.indexes.push(index);
    }
    for (const child of item.children) this.defineItem(child, inner);
  }

  private renamings(record: DataItem): void {
    const inRecord = (reference: Ast.Reference): DataItem => {
      this.scope.resolve(reference, (meaning) => inside(meaning, record));
      return this.model.item(reference);
    };
    const qualifiers = [record.name, record.file?.name].filter((name) => name !== undefined);
    for (const entry of record.entry.children ?? []) {
      if (!entry.renames) continue;
      const { from, through } = entry.renames;
      const renaming = buildRenaming(entry, inRecord(from), through && inRecord(through));
      record.renamings.push(renaming);
      this.defineItem(renaming, qualifiers);
    }
  }

  register(
    entry: Pick<Ast.DataEntry, "at" | "picture" | "usage"> & { name: string },
    qualifiers: string[],
    global: boolean,
  ): DataItem {
    const meaning = buildRegister(entry, this.model);
    this.scope.define(entry.name, { meaning, qualifiers, global, at: entry.at });
    this.registers.push(meaning);
    return meaning;
  }

  /** Resolves the names that belong to the entry that has them, such as keys. */
  resolveOwnedNames(): void {
    resolveReportNames(this);
    const resolve = (reference: Ast.Reference, within: (meaning: Meaning) => boolean): void =>
      void attempt(this.report, () => this.scope.resolve(reference, within));
    for (const item of this.model.records.flatMap((record) => descendants(record))) {
      const { keys = [], dependingOn } = item.entry.occurs ?? {};
      for (const key of keys) resolve(key.item, (meaning) => inside(meaning, item));
      if (dependingOn) resolve(dependingOn, (meaning) => inside(meaning, item.record));
    }
    for (const file of this.model.files) {
      const { recordKey, alternateKeys = [] } = file.control;
      for (const key of recordKey ? [recordKey, ...alternateKeys] : alternateKeys) {
        for (const part of key.parts ?? [key.item]) {
          resolve(part, (meaning) => meaning.kind === "item" && meaning.file === file);
        }
      }
    }
  }
}

function inside(meaning: Meaning, group: DataItem): boolean {
  return meaning.kind === "item" && isWithin(meaning, group);
}

/** Whether the programs inside the item's own may use it. */
export function isGlobal(item: DataItem): boolean {
  const { record, file } = item.indexOf ?? item;
  return record.entry.global === true || file?.description.global === true;
}
