// Which description of redefined storage a record goes by.
import type { DataItem, FileModel } from "../../../core/analysis/model.js";
import { descendants } from "../../../core/analysis/records.js";
import { didYouMean } from "../../../core/diagnostics/suggest.js";
import { UsageError } from "../../errors.js";
import type { Choice, Columns } from "./columns.js";

export interface Rule {
  /** The record or the redefining item to go by. */
  option: DataItem;
  when?: { item: DataItem; values: string[] };
}

/** Reads `NAME`, or `NAME when FIELD=VALUE,VALUE`. A name may be qualified: `GROUP.NAME`. */
export function parseRule(text: string, file: FileModel, { choices }: Columns): Rule {
  const refuse = (cause: string): never => {
    throw new UsageError(`--use "${text}": ${cause}`);
  };
  const [, name, field, list] = /^\s*(\S+)(?:\s+when\s+([^\s=]+)\s*=(.*))?$/i.exec(text) ?? [];
  if (name === undefined) refuse("a rule is NAME, or NAME when FIELD=VALUE");

  let option: DataItem | undefined = itemNamed(name, file, refuse);
  const choiceOf = (item: DataItem): Choice | undefined =>
    choices.find(({ options }) => options.some((each) => each.item === item));
  while (option && !choiceOf(option)) option = option.parent;
  if (!option) return refuse(`${name} is the only description of its storage`);
  if (field === undefined) return { option };

  const item = itemNamed(field, file, refuse);
  const around = option.parent?.tables ?? [];
  if (item.tables.some((table, at) => table !== around[at])) {
    refuse(`${field} is in a table that ${name} is not in`);
  }
  const values = list.split(",").map((value) => value.trim().replace(/^(["'])(.*)\1$/, "$2"));
  return { option, when: { item, values } };
}

/** The choices that no rule speaks of, each once. */
export function unruled({ choices }: Columns, rules: Rule[]): DataItem[][] {
  const lists = choices
    .filter(({ subscripts }) => subscripts.every((subscript) => subscript === 1))
    .map(({ options }) => options.map(({ item }) => item));
  return lists.filter((items) => !rules.some(({ option }) => items.includes(option)));
}

function itemNamed(path: string, file: FileModel, refuse: (cause: string) => never): DataItem {
  const items = file.records.flatMap((item) => descendants(item));
  const names = path.toUpperCase().split(".");
  const isNamed = (item: DataItem): boolean => {
    if (item.name?.toUpperCase() !== names.at(-1)) return false;
    let unmet = names.length - 1;
    for (let above = item.parent; above; above = above.parent) {
      if (unmet > 0 && above.name?.toUpperCase() === names[unmet - 1]) unmet--;
    }
    return unmet === 0;
  };
  const found = items.filter(isNamed);
  if (found.length === 1) return found[0];
  if (found.length > 1) return refuse(`several items are named ${path}; write GROUP.${path}`);
  const hint = didYouMean(
    path.toUpperCase(),
    items.flatMap(({ name }) => name ?? []),
  );
  return refuse(`the layout has no item ${path}${hint ? `; ${hint}` : ""}`);
}
