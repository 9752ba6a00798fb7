// COBOL beside its TypeScript. Each line of TypeScript names the COBOL lines that it comes from.
import { dirname, posix, relative, resolve } from "node:path";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import type { Diagnostic, Position } from "../../core/diagnostics/diagnostic.js";
import { layOutLine, splitLines } from "../../core/source/lines/lines.js";
import { withSlashes } from "../../corpus/disk/folders.js";
import type { OutputFile } from "../../index.js";
import { highlighted } from "./highlight.js";
import { markup } from "./html.js";
import type { Content, Markup } from "./html.js";

/** A browser lays out only the blocks that are in view, so a long program opens at once. */
const blockLines = 100;
const mostLines = 200_000;
const mostColumns = 2_000;

/** Comments and closing brackets are mapped to the statement before them, but are not part of it. */
const isFiller = /^\s*(?:$|\/[/*]|\*|\}$)/;

export class Listing {
  /** The COBOL files that something points into, by their full paths. */
  private readonly files: string[] = [];
  private readonly typescript: Markup[] = [];
  private readonly messages = new Map<string, Diagnostic[]>();

  /** `out` is the folder of the project. */
  constructor(
    private readonly out: string,
    private readonly textOf: (path: string) => string | undefined,
  ) {}

  /** The id of a COBOL line. Its file becomes part of the listing. */
  anchorOf({ file, line }: Pick<Position, "file" | "line">): string {
    const path = resolve(file);
    if (!this.files.includes(path)) this.files.push(path);
    return `c${this.files.indexOf(path)}-${line}`;
  }

  addMessage(diagnostic: Diagnostic): void {
    const anchor = this.anchorOf(diagnostic.at);
    this.messages.set(anchor, [...(this.messages.get(anchor) ?? []), diagnostic]);
  }

  addModule({ path, text }: OutputFile, map: OutputFile | undefined): void {
    const origins = map ? this.originsOf(map) : [];
    const lines = splitLines(text.replace(/^\/\/# sourceMappingURL=.*\s*$/m, ""));
    const rows = lines.slice(0, mostLines).map((line, index) => {
      const from = isFiller.test(line) ? [] : (origins[index] ?? []);
      const code = highlighted(shortened(line), "typescript");
      return from.length === 0
        ? markup`<p><a>${index + 1}</a>${code}</p>`
        : markup`<p data-from="${from.join(" ")}"><a href="#${from[0]}">${index + 1}</a>${code}</p>`;
    });
    this.typescript.push(fileListing(path, rows, lines.length));
  }

  panes(): Markup {
    return markup`
      <div class="panes">
        <div class="pane" id="cobol" role="region" aria-label="COBOL" tabindex="0">${this.files.map((path) => this.cobol(path))}</div>
        ${this.typescript.length > 0 && markup`<div class="pane" id="typescript" role="region" aria-label="TypeScript" tabindex="0">${this.typescript}</div>`}
      </div>`;
  }

  private originsOf({ path, text }: OutputFile): string[][] {
    const map = new TraceMap(text);
    const sources = map.sources.map((name) => resolve(this.out, dirname(path), name ?? ""));
    return decodedMappings(map).map((segments) => {
      const anchors = segments.flatMap((segment) =>
        segment.length === 1
          ? []
          : this.anchorOf({ file: sources[segment[1]], line: segment[2] + 1 }),
      );
      return [...new Set(anchors)];
    });
  }

  private cobol(file: string): Markup {
    const lines = splitLines(this.textOf(file) ?? "");
    const prefix = `c${this.files.indexOf(file)}-`;
    const rows = lines.slice(0, mostLines).map((line, index) => {
      const id = prefix + (index + 1);
      const code = highlighted(layOutLine(shortened(line)), "cobol");
      const messages = this.messages.get(id)?.map(messageBox);
      return markup`<p id="${id}"><a>${index + 1}</a>${code}</p>${messages}`;
    });
    return fileListing(withSlashes(relative(".", file)), rows, lines.length);
  }
}

/** The paths in the project, without an extension, of the modules that a module imports. */
export function importsOf({ path, text }: OutputFile): string[] {
  const specifiers = text.matchAll(/^(?:import .*|\}) from ["'](\..*)\.js["']/gm);
  return [...specifiers].map(([, specifier]) => posix.join(posix.dirname(path), specifier));
}

function messageBox({ severity, message, hint }: Diagnostic): Markup {
  return markup`<aside class="${severity}">${message}<small>${hint}</small></aside>`;
}

function fileListing(name: string, rows: readonly Markup[], lines: number): Markup {
  const blocks: Content[] = [];
  for (let start = 0; start < rows.length; start += blockLines) {
    const block = rows.slice(start, start + blockLines);
    blocks.push(markup`<div class="block" style="--lines:${block.length}">${block}</div>`);
  }
  const cut = lines > rows.length && markup`<aside>The rest is too long to show.</aside>`;
  return markup`<article><h2>${name}</h2>${blocks}${cut}</article>`;
}

function shortened(line: string): string {
  return line.length > mostColumns ? `${line.slice(0, mostColumns)}…` : line;
}
