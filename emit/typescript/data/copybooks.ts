import type { Position } from "../../../core/diagnostics/diagnostic.js";
import type { PrintedModule } from "../print.js";
import { moduleNames } from "../reserved.js";
import { printShared } from "../shared-module.js";
import { firstFree, kebabCase } from "../spelling.js";
import type { Annotated, ExportedConstant, Expr } from "../tree.js";

type Imported = Extract<Expr, { kind: "imported" }>;

interface Copybook {
  name: string;
  exports: ExportedConstant[];
  uses: Imported[];
}

/** Gathers what each COPY statement declares into a module. */
export class Copybooks {
  private readonly byCopy = new Map<string, Copybook>();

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

  /** Also completes the imports, since a module's path depends on all of its code. */
  finish(): PrintedModule[] {
    return [...this.byCopy.values()].map(({ name, exports, uses }) => {
      const module = printShared({ path: `src/copybooks/${kebabCase(name)}`, body: exports });
      for (const use of uses) use.from = module.path;
      return module;
    });
  }
}

/** Identifies the program's own COPY statement that brought in this text, if one did. */
export function copyOf(at: Position): string | undefined {
  const site = outermostCopied(at).copiedAt;
  return site && `${site.line}:${site.column}`;
}

export function copybookName(at: Position): string {
  const { file } = outermostCopied(at);
  return file.replace(/^.*[/\\]/, "").replace(/\.(cpy|cob|cbl|lib|symb|incl\.cobol)$/i, "");
}

function outermostCopied(at: Position): Position {
  return at.copiedAt?.copiedAt ? outermostCopied(at.copiedAt) : at;
}
