/** What SELECT and FD entries say, which depends on the kind of device. */
import type { FileControl, FileDescription, Program } from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import { text } from "../common/nodes.js";
import { copyOf } from "../standard/conditions.js";
import * as standard from "../standard/files.js";
import type { Parsing } from "../standard/parsing.js";
import { declared } from "./declared.js";
import { libraryName } from "./dollar-cards.js";
import * as messages from "./messages.js";

interface SelectParts extends Partial<FileControl> {
  devices?: string[];
  direct?: true;
  formal?: true;
  ofHost?: true;
}

interface Description extends FileDescription {
  title?: FileControl["assign"];
  capacity?: number;
  /** The names of its records that describe tape labels. */
  labels?: string[];
}

/** 20 areas of 1,000 records. */
const defaultCapacity = 20_000;

export function select(
  p: Parsing,
  index: number,
  name: string,
  clauses: SelectParts[],
): FileControl {
  const { devices = [], direct, formal, ofHost, capacity, ...parts } = p.merge(index, clauses);
  const assigned = devices.length > 0 ? [{ assign: text(name, p.at(index)) }] : [];
  const control = standard.select(p, index, name, [parts, ...assigned]);
  const [device = "DISK"] = devices;
  const isConsole = /^(REMOTE|SPO|KEYBOARD|MESSAGE-PRINTER|DISPLAY-UNIT)$/.test(device);
  const oddity = direct || devices.includes("DIRECT") ? "direct" : isConsole ? "remote" : undefined;
  const kind = oddity ?? (formal && "formal") ?? (ofHost && "global");
  if (kind) declared(p).files.set(name, kind);

  if (/^PRINTER/.test(device) || (device === "BACKUP" && !devices.includes("PUNCH")))
    control.printer = true;
  else if (/READER|PUNCH|BACKUP/.test(device)) control.organization = "line-sequential";
  else if (/^DIS[KC]|^PACKED/.test(device) && control.organization !== "indexed") {
    control.lifetime = "until-saved";
    control.capacity = capacity ?? defaultCapacity;
  }
  return control;
}

/** Hands the FD's title and size to the SELECT entry, and settles how long records are. */
export function completeFiles(program: Program, p: Parsing): void {
  const descriptions: Description[] = program.data.files;
  const created = createdFiles(program);
  for (const description of descriptions) {
    const control = program.environment.files.find(({ name }) => name === description.name);
    const { title, capacity, linage } = description;
    delete description.title;
    delete description.capacity;
    setLabelsAside(description, program);
    if (!control) continue;
    if (title)
      control.assign =
        title.kind === "text" ? { ...title, value: libraryName(title.value) } : title;
    if (capacity && control.lifetime) control.capacity = capacity;
    if (!created.has(control.name)) {
      delete control.lifetime;
      delete control.capacity;
    }
    if (linage && !control.printer) {
      p.report(messages.linageIgnored(description.at, description.name));
      delete description.linage;
    } else if (linage && !p.optionsAt(description.at).ANSI74) linage.countOnly = true;
    if (description.recording === "variable") {
      const length = description.records
        .map((record) => declared(p).lengths.get(record))
        .find(Boolean);
      description.size = length ? { dependingOn: copyOf(length) } : { countInRecord: true };
    }
  }
}

/** Only a file that the program may make anew has a size and a lifetime of its own. */
function createdFiles({ procedure }: Program): Set<string> {
  const names = new Set<string>();
  walk(procedure, {
    open: ({ files }) => {
      for (const { file, mode, option } of files)
        if (mode === "output" || option === "new") names.add(file.name);
    },
    sort: ({ giving = [] }) => giving.forEach(({ name }) => names.add(name)),
  });
  return names;
}

/** Label records have storage of their own, and do not count in the size of the file's records. */
function setLabelsAside(description: Description, { data }: Program): void {
  const { records, labels = [] } = description;
  delete description.labels;
  const aside = records.filter(({ name = "" }) => labels.includes(name));
  if (aside.length === records.length) return;
  description.records = records.filter((record) => !aside.includes(record));
  data.workingStorage.push(...aside);
}
