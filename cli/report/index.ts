import { readFileSync } from "node:fs";
import { basename, posix } from "node:path";
import { splitLines } from "../../core/source/lines/lines.js";
import { sourceTexts } from "../../corpus/disk/sources.js";
import type { Source } from "../../corpus/disk/sources.js";
import type { Outline } from "../../emit/typescript/project/outline.js";
import type { Project } from "../../emit/typescript/project/project.js";
import type { OutputFile } from "../../index.js";
import type { TranslatedSource } from "../commands/convert-tasks.js";
import type { OutputFolder } from "../output/output-folder.js";
import type { Plan } from "../planning/plan.js";
import { Estate, subjectsIn } from "./estate.js";
import type { SourceFacts } from "./estate.js";
import { importsOf, Listing } from "./listing.js";
import { mapPage, mapPreview } from "./map.js";
import { overviewPage } from "./overview.js";
import { picturesOf } from "./pictures.js";
import { copybookPage, programPage } from "./source-page.js";
import type { Facts, Link } from "./source-page.js";

/** Writes the page of each source as it is converted, and keeps none of its text. */
export class HtmlReport {
  private readonly sources = new Map<string, Source & SourceFacts>();
  private readonly callers = new Map<Outline, Outline[]>();
  /** By the path of their module. */
  private readonly copybooks = new Map<string, Link>();
  private readonly pages = new Set<string>();

  constructor(
    private readonly plan: Plan,
    private readonly project: Project,
    private readonly output: OutputFolder,
  ) {
    for (const source of plan.sources) {
      const page = this.newPage("programs", basename(source.path).replace(/(?<=.)\.[^.]*$/, ""));
      this.sources.set(source.path, { ...source, page, lines: 0, fileUses: new Map() });
    }
    const { graph } = project;
    for (const program of graph.programs) this.callers.set(program, []);
    for (const caller of graph.programs) {
      for (const callee of graph.callees(caller)) this.callers.get(callee)?.push(caller);
    }
  }

  /** `files` are the translation's modules as they were written, and their source maps. */
  add(translation: TranslatedSource, files: readonly OutputFile[]): void {
    const source = this.sourceAt(translation.file);
    const textOf = sourceTexts(() => source.encoding);
    const fileAt = (path: string): OutputFile | undefined =>
      files.find((file) => file.path === path);
    const listing = new Listing(this.output.folder, textOf);
    listing.anchorOf({ file: source.path, line: 1 });
    for (const diagnostic of translation.diagnostics) listing.addMessage(diagnostic);
    const imports = new Set<string>();
    for (const { path, shared } of translation.modules) {
      const [code, map] = [fileAt(`${path}.ts`), fileAt(`${path}.ts.map`)];
      if (code && !shared) {
        listing.addModule(code, map);
        for (const imported of importsOf(code)) imports.add(imported);
      } else if (code && map) {
        const own = new Listing(this.output.folder, textOf);
        own.addModule(code, map);
        this.addCopybook(path, own);
      }
    }
    source.lines = splitLines(textOf(source.path) ?? "").length;
    source.fileUses = translation.fileUses;
    this.write(source.page, programPage(translation, this.factsOf(translation, imports), listing));
  }

  finish(): void {
    const estate = new Estate(this.project.manifest, (path) => {
      const { page, dialect, lines, fileUses } = this.sourceAt(path);
      return { page, dialect, lines, fileUses };
    });
    const pictures = picturesOf(estate.programs);
    this.write("index.html", overviewPage(estate, this.plan, mapPreview(pictures)));
    this.write("map.html", mapPage(pictures, estate.files()));
    for (const name of ["report.css", "report.js"]) {
      // Every built module is one folder deep, and so are these.
      this.write(name, readFileSync(new URL(`../report/${name}`, import.meta.url), "utf8"));
    }
  }

  private addCopybook(module: string, listing: Listing): void {
    const name = posix.basename(module);
    const page = this.newPage("copybooks", name);
    this.copybooks.set(module, { name, page });
    this.write(page, copybookPage(name, listing));
  }

  private factsOf(
    { programs, diagnostics, fileUses }: TranslatedSource,
    imports: Set<string>,
  ): Facts {
    const { graph } = this.project;
    const linked = (outlines: Outline[]): Link[] =>
      [...new Set(outlines)].map(({ name, at }) => ({
        name,
        page: this.sources.get(outermostFile(at))?.page,
      }));
    const named = (names: string[]): Link[] => [...new Set(names)].map((name) => ({ name }));
    const files = [...fileUses.values()].flat();
    const known = programs.flatMap(({ name }) => graph.find(name) ?? []);
    return {
      "Called by": linked(known.flatMap((program) => this.callers.get(program) ?? [])),
      Calls: linked(programs.flatMap((program) => graph.callees(program))),
      "Missing programs": named(subjectsIn(diagnostics, "unknown-program")),
      Ports: named(subjectsIn(diagnostics, "needs-port")),
      Reads: named(files.filter(({ reads }) => reads).map(({ name }) => name)),
      Writes: named(files.filter(({ writes }) => writes).map(({ name }) => name)),
      Copybooks: [...imports].flatMap((module) => this.copybooks.get(module) ?? []),
    };
  }

  /** A path that is safe on any disk and in a link, whatever the name holds. */
  private newPage(folder: string, name: string): string {
    const plain = name
      .toLowerCase()
      .replace(/[^a-z\d]+/g, "-")
      .slice(0, 60);
    // Windows keeps some names for its devices.
    const stem = `${folder}/${plain.replace(/^(con|prn|aux|nul|com\d|lpt\d)$/, "$1-")}`;
    let page = `${stem}.html`;
    for (let count = 2; this.pages.has(page); count++) page = `${stem}-${count}.html`;
    this.pages.add(page);
    return page;
  }

  private sourceAt(path: string): Source & SourceFacts {
    const source = this.sources.get(path);
    if (source === undefined) throw new Error(`${path} is not a source of this conversion`);
    return source;
  }

  private write(path: string, text: string): void {
    this.output.write(`report/${path}`, text);
  }
}

function outermostFile({ file, copiedAt }: Outline["at"]): string {
  return copiedAt ? outermostFile(copiedAt) : file;
}
