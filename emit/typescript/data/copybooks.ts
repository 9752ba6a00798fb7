import type { CopyUse } from "../../../core/ast/index.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";
import { takeComments } from "../comments.js";
import type { PrintedModule } from "../print.js";
import { moduleNames } from "../reserved.js";
import { printShared } from "../shared-module.js";
import { firstFree, kebabCase } from "../spelling.js";
import type { Annotated, ExportedConstant, Expr, Module } from "../tree.js";

type Imported = Extract<Expr, { kind: "imported" }>;

interface Copybook {
  name: string;
  exports: ExportedConstant[];
  uses: Imported[];
}

/** Gathers what each COPY statement declares into a module. */
export class Copybooks {
  private readonly byCopy = new Map<string, Copybook>();

  constructor(private readonly copies: CopyUse[]) {}

  /** All that has been exported so far. */
  get code(): ExportedConstant[] {
    return [...this.byCopy.values()].flatMap(({ exports }) => exports);
  }

  /** Exports a value from the module of the copybook at `at`, and gives the import of it. */
  export(at: Position, hint: string, value: Expr, notes: Annotated = {}): Expr {
    const key = copyOf(at) ?? "";
    const copybook = this.byCopy.get(key) ?? { name: copybookName(at), exports: [], uses: [] };
    this.byCopy.set(key, copybook);
    const isTaken = (name: string): boolean =>
      moduleNames.has(name) || copybook.exports.some((other) => other.name === name);
    const name = firstFree(isTaken(hint) ? `${hint}Layout` : hint, isTaken);
    const use: Imported = { kind: "imported", name, from: "" };
    copybook.exports.push({ kind: "export", name, value, ...notes });
    copybook.uses.push(use);
    return use;
  }

  /**
   * Takes each copybook's first and last comments back from the module that copies it. Also
   * completes the imports, since a module's path depends on all of its code.
   */
  finish(copier: Module): PrintedModule[] {
    return [...this.byCopy].map(([key, { name, exports, uses }]) => {
      const copy = this.copies.find(({ at }) => !at.copiedAt && siteKey(at) === key);
      const [first, ...others] = exports;
      const opening = takeComments(copier, copy?.openingComments);
      const closing = takeComments(copier, copy?.closingComments);
      const body: Module["body"] = [{ ...first, comments: opening }, ...others];
      if (closing.length > 0) body.push({ kind: "empty", comments: closing });
      const module = printShared({ path: `src/copybooks/${kebabCase(name)}`, body });
      for (const use of uses) use.from = module.path;
      return module;
    });
  }
}

/** Identifies the program's own COPY statement that brought in this text, if one did. */
export function copyOf(at: Position): string | undefined {
  const site = outermostCopied(at).copiedAt;
  return site && siteKey(site);
}

function siteKey({ line, column }: Position): string {
  return `${line}:${column}`;
}

export function copybookName(at: Position): string {
  const { file } = outermostCopied(at);
  return file.replace(/^.*[/\\]/, "").replace(/\.(cpy|cob|cbl|lib|symb|incl\.cobol)$/i, "");
}

function outermostCopied(at: Position): Position {
  return at.copiedAt?.copiedAt ? outermostCopied(at.copiedAt) : at;
}
