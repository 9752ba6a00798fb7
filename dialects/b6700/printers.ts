/** What is peculiar to print files. */
import type { Program } from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import { Items } from "../common/items.js";
import { number } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import { ansi74FileTraits } from "./files.js";

function printersOf({ environment }: Program): string[] {
  return environment.files.filter(({ printer }) => printer).map(({ name }) => name);
}

/** A printer whose page length is only set as the program runs still has its lines counted. */
export function countLinesWithoutLinage(program: Program, p: Parsing): void {
  if (!["PAGESIZE", "EOP", "END-OF-PAGE"].some((word) => p.mentions(word))) return;
  const items = new Items(program);
  const paged = new Set<string | undefined>();
  walk(program.procedure, {
    "set-file-attribute": ({ file, attribute }) => {
      if (attribute === "page-size") paged.add(file.name);
    },
    write: ({ record, endOfPage }) => {
      if (endOfPage) paged.add(items.find(record)?.file?.name);
    },
  });
  const printers = printersOf(program);
  for (const file of program.data.files) {
    if (!printers.includes(file.name) || !paged.has(file.name)) continue;
    file.linage ??= { lines: number(0, file.at), countOnly: true };
  }
}

/** The file traits follow the options at the program's start, but ANSI74 may change after that. */
export function followAnsi74(program: Program, p: Parsing): void {
  const atStart = p.optionsAt(program.at).ANSI74 === true;
  if (p.tokens.every(({ options }) => (options.ANSI74 === true) === atStart)) return;
  const { machine } = program.traits;
  const files = { ...machine.files, useTakesExceptions: ansi74FileTraits.useTakesExceptions };
  program.traits = { ...program.traits, machine: { ...machine, files } };
  const items = new Items(program);
  const printers = printersOf(program);
  walk(program.procedure, {
    write: (write) => {
      const isSet = p.optionsAt(write.at).ANSI74 === true;
      const isPrinted = printers.includes(items.find(write.record)?.file?.name ?? "");
      if (isSet === atStart || !isPrinted) return;
      write.advancing ??= { when: isSet ? "after" : "before", by: number(1, write.at) };
    },
  });
}
