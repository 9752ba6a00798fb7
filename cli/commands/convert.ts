import { dirname, join, relative, resolve } from "node:path";
import { InputError, messageOf } from "../../corpus/errors.js";
import { withSlashes } from "../../corpus/disk/folders.js";
import { inOrder, openLanes } from "../../corpus/pool.js";
import { formatModules, loadPrettier } from "../../emit/typescript/project/format.js";
import type { FormatOptions, Formatted, Style } from "../../emit/typescript/project/format.js";
import type { Manifest } from "../../emit/typescript/project/manifest.js";
import { Project, type ProjectOptions } from "../../emit/typescript/project/project.js";
import type { SourceFlags } from "../command.js";
import type { TranslatedSource } from "./convert-tasks.js";
import { shareOut, threadsFor } from "./convert-shares.js";
import { tuneEngine } from "./engine.js";
import { OutputFolder } from "../output/output-folder.js";
import { planSources } from "../planning/plan.js";
import type { Plan } from "../planning/plan.js";
import { counted, grouped, Reporter } from "../output/reporter.js";

export interface ConvertFlags extends SourceFlags {
  out: string;
  force?: boolean;
  report?: boolean;
  json?: boolean;
  jobs?: number;
  prettier: boolean;
  runtime: ProjectOptions["runtime"];
}

interface Finished extends Formatted {
  translation: TranslatedSource;
}

/** In bytes, over all workers. */
const roomForTrees = 300_000_000;

export async function convertCommand(paths: string[], flags: ConvertFlags): Promise<void> {
  tuneEngine();
  const plan = await planSources(paths, flags, flags.out);
  const reporter = new Reporter(plan.sources, flags.json);
  reporter.add(plan.notes);
  const output = new OutputFolder(flags.out, "cobol2ts", plan, flags.force);
  try {
    const manifest = await convertAll(plan, flags, reporter, output);
    const removed = output.removeLeftovers();
    reporter.add(output.problems);
    reporter.say(summary(manifest, plan, reporter, flags.out, removed));
    if (flags.report) reporter.say(`The report is ${join(flags.out, "report", "index.html")}.`);
    if (flags.json) {
      const { diagnostics } = reporter;
      const result = { ...manifest, diagnostics, skipped: [...plan.others, ...plan.excluded] };
      console.log(JSON.stringify(result, undefined, 2));
    }
  } finally {
    reporter.progress.clear();
    output.close();
  }
  process.exitCode = reporter.count("error") > 0 ? 1 : 0;
}

/** The same steps as the library's `convert`, on a few files at a time. */
async function convertAll(
  plan: Plan,
  flags: ConvertFlags,
  reporter: Reporter,
  output: OutputFolder,
): Promise<Manifest> {
  const { sources } = plan;
  const { workers, mainFormats } = threadsFor(sources, flags.jobs);
  const lanes = await openLanes("convert-tasks", () => import("./convert-tasks.js"), workers);
  try {
    // Prettier loads while the workers read, and a failure waits for its turn.
    const settling = formatOptions(flags, output);
    settling.catch(() => undefined);
    const shares = shareOut(sources, lanes);
    const ahead = lanes.length * 16;
    const outlines = [];
    for await (const programs of inOrder(shares, ahead, ({ source, lane }) =>
      lane.run("outlineSource", { source, room: roomForTrees / lanes.length }),
    )) {
      outlines.push(programs);
      reporter.progress.show(outlines.length, sources.length, "reading");
    }

    const options = await settling;
    const project = new Project(outlines.flat());
    const report = flags.report
      ? new (await import("../report/index.js")).HtmlReport(plan, project, output)
      : undefined;
    const write = ({ files, diagnostics, translation }: Finished): void => {
      for (const { path, text } of files) output.write(path, text);
      reporter.add(diagnostics);
      report?.add(translation, files);
    };
    const json = JSON.stringify(project.directory);
    const formatting: Promise<Finished>[] = [];
    let done = 0;
    for await (const translated of inOrder(shares, ahead, ({ source, lane }) =>
      lane.run("translateSource", { source, json, forReport: report !== undefined }),
    )) {
      const translation = { ...translated, ...project.add(translated) };
      const { modules, diagnostics, file } = translation;
      reporter.add(diagnostics);
      const formatted = mainFormats
        ? formatModules(translation, options)
        : shares[done].lane.run("format", { file, modules, options });
      reporter.progress.show(++done, sources.length, file);
      formatting.push(formatted.then((result) => ({ ...result, translation })));
      for (const finished of formatting.splice(0, formatting.length - ahead)) write(await finished);
    }
    const files = new Map(sources.map((source) => [source.path, source.files]));
    const rest = await project.finish({
      ...options,
      runtime: flags.runtime,
      filesOf: (source) => files.get(source),
    });
    for (const finished of formatting) write(await finished);
    for (const { path, text } of rest) output.write(path, text);
    report?.finish();
    return project.manifest;
  } finally {
    await Promise.all(lanes.map((lane) => lane.close()));
  }
}

async function formatOptions(flags: ConvertFlags, output: OutputFolder): Promise<FormatOptions> {
  const sourceRoot = withSlashes(relative(flags.out, "."));
  if (!flags.prettier) return { prettier: false, sourceRoot };
  const [prettier] = await Promise.all([usersStyle(flags.out, output), loadPrettier()]);
  return { prettier, sourceRoot };
}

/** The Prettier configuration that applies in the output folder, if the user has one. */
async function usersStyle(out: string, output: OutputFolder): Promise<Style | undefined> {
  const { resolveConfig } = await import("prettier");
  // The configuration that an earlier conversion wrote must not hide the user's own above it.
  const folder = output.isUntouched(".prettierrc.json") ? dirname(resolve(out)) : join(out, "src");
  try {
    const style = await resolveConfig(join(folder, "main.ts"), { editorconfig: true });
    if (style === null) return undefined;
    // Plugins and a parser of the user's cannot go to a worker, and could reorder the code.
    const { plugins: _plugins, parser: _parser, ...rest } = style;
    return Object.keys(rest).length > 0 ? rest : undefined;
  } catch (thrown) {
    throw new InputError(`error: the Prettier configuration cannot be read: ${messageOf(thrown)}`);
  }
}

function summary(
  { programs, unreadable }: Manifest,
  plan: Plan,
  reporter: Reporter,
  out: string,
  removed: string[],
): string {
  const converted = programs.filter((program) => program.converted).length;
  const total = programs.length + unreadable.length;
  const details = [
    [reporter.count("error"), "error", ""],
    [reporter.count("warning"), "warning", ""],
    [plan.others.length, "file", " skipped as not COBOL"],
    [plan.excluded.length, "file", " excluded"],
    [removed.length, "outdated file", " removed"],
  ] as const;
  const shown = details
    .filter(([count]) => count > 0)
    .map(([count, noun, rest]) => counted(count, noun) + rest);
  const share = converted === total ? "" : `${grouped(converted)} of `;
  const ending = shown.length > 0 ? `: ${shown.join(", ")}` : "";
  return `Converted ${share}${counted(total, "program")} to ${out}${ending}.`;
}
