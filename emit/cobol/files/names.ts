import type { FileModel } from "../../../core/analysis/model.js";
import { mayOverlap } from "../../../core/analysis/aliasing.js";
import type * as Ast from "../../../core/ast/index.js";
import { memoryFileSystem } from "../../../core/runtime/files/system/memory-file-system.js";
import { pathOf } from "../../../core/runtime/files/naming.js";
import { behaviourChanges, fileRenamed } from "../messages.js";
import { usesOf } from "../operands/uses.js";
import { type Builder, builder, textPicture } from "../tree/build.js";
import { contains, eachStatement } from "../tree/shape.js";
import type { Batch, Work } from "../work.js";
import { fileTraits } from "./kinds.js";

const LONGEST_PATH = 255;

/** Where the old machine's name leads when no environment variable says otherwise. */
export function oldPathOf(
  written: string,
  { logicalName, defaultName }: Ast.FileControl,
  work: Work,
): string {
  return pathOf(written, { logicalName, defaultName }, fileTraits(work), {
    env: {},
    files: memoryFileSystem(),
  });
}

/** The name in today's form. The standard cannot make folders, so a title with slashes loses them. */
export function newNameOf(path: string, work: Work): string {
  return fileTraits(work).names === "title" ? path.replaceAll("/", "-") : path;
}

/** Gives each file a name that means the same file on today's systems. */
export function translateFileNames(batch: Batch): void {
  const named: { work: Work; control: Ast.FileControl; written: string; path: string }[] = [];
  for (const work of batch.programs) {
    work.source.guarded(() => {
      for (const file of work.ast.environment.files.length > 0 ? work.model.files : []) {
        const written = constantName(file, work);
        if (written === undefined) nameAtRunTime(file, work);
        else
          named.push({
            work,
            control: file.control,
            written,
            path: oldPathOf(written, file.control, work),
          });
      }
    });
    work.source.forgetAnalysis();
  }
  for (const { work, control, written, path } of named) {
    const { names } = fileTraits(work);
    const ignoresCase = names !== "path" && names !== "title" && names !== "angle-path";
    const alike = named.filter((other) =>
      ignoresCase ? other.path.toUpperCase() === path.toUpperCase() : other.path === path,
    );
    // A bare name may be a logical name, which today's compilers look up in the environment too.
    const isLogical =
      names === "device-directory" &&
      !path.startsWith("/dev/") &&
      alike.every((other) => /^[\w$-]+$/.test(other.written) && other.written === written);
    const name = isLogical ? written : newNameOf(alike[0].path, work);
    if (name !== path && !path.startsWith("/dev/"))
      work.report(fileRenamed(control.at, path, name));
    batch.oldNames.set(control, path);
    if (isLogical) batch.logical.add(control);
    control.assign = builder(control.assign).text(name);
  }
  for (const control of batch.programs.flatMap(({ ast }) => ast.environment.files)) {
    delete control.defaultName;
    delete control.logicalName;
  }
}

function retitles(
  statement: { kind: string },
  { name }: FileModel,
): statement is Ast.SetFileAttribute {
  return (
    statement.kind === "set-file-attribute" &&
    contains(
      statement,
      (node) =>
        node.kind === "set-file-attribute" && node.attribute === "title" && node.file.name === name,
    )
  );
}

/** A literal, or the VALUE of an item that nothing changes. */
function constantName(file: FileModel, work: Work): string | undefined {
  const { assign } = file.control;
  if (contains(work.ast.procedure, (node) => retitles(node, file))) return undefined;
  if (assign.kind === "text") return assign.value;
  const item = work.model.item(assign);
  const { value } = item.entry;
  const isOwn =
    item.section === "working-storage" && !item.record.entry.external && !item.record.entry.global;
  let changes = !isOwn || work.std === "2014";
  eachStatement(work.ast, (statement) => {
    for (const { node, writes } of usesOf(statement, work)) {
      const meaning = writes ? work.meaningOf(node) : undefined;
      const other = meaning?.kind === "condition" ? meaning.item : meaning;
      changes ||= other?.kind === "item" && mayOverlap(item, other);
    }
  });
  return !changes && value?.kind === "text" ? value.value.trimEnd() : undefined;
}

/** The name is put into today's form before each OPEN. */
function nameAtRunTime(file: FileModel, work: Work): void {
  const { control } = file;
  const { assign, defaultName } = control;
  const { names } = fileTraits(work);
  const isRetitled = contains(work.ast.procedure, (node) => retitles(node, file));
  if (!isRetitled && defaultName === undefined && (names === "path" || names === "dollar-path"))
    return;
  if (names === "device-directory" || names === "name-type") {
    work.report(
      behaviourChanges(
        control.at,
        `the name that the program gives ${file.name} is now taken as a path, with no user, device or default type`,
      ),
    );
  }
  const text = { picture: textPicture(LONGEST_PATH) };
  const path = work.declare(work.fresh(file.name, "-PATH"), text);
  const title = isRetitled
    ? work.declare(work.fresh(file.name, "-TITLE"), {
        ...text,
        value: assign.kind === "text" ? assign : undefined,
      })
    : assign;
  control.assign = { ...path, at: assign.at };
  const translation = (b: Builder): Ast.Statement[] => [
    b.move(title, path),
    ...(isRetitled && assign.kind !== "text"
      ? [b.if(b.is(path, "=", b.figurative("space")), [b.move(assign, path)])]
      : []),
    ...(defaultName === undefined
      ? []
      : [b.if(b.is(path, "=", b.figurative("space")), [b.move(defaultName, path)])]),
    ...inTodaysForm(path, work, b),
  ];
  work.rewrite((statement, b) => {
    if (retitles(statement, file) && title.kind === "reference")
      return [b.move(statement.value, title)];
    const opened =
      statement.kind === "open"
        ? statement.files.map((one) => one.file)
        : statement.kind === "sort"
          ? [...(statement.using ?? []), ...(statement.giving ?? [])]
          : [];
    return opened.some(({ name }) => name === file.name)
      ? [...translation(b), statement]
      : undefined;
  });
}

function inTodaysForm(path: Ast.Reference, work: Work, b: Builder): Ast.Statement[] {
  switch (fileTraits(work).names) {
    case "title":
      return [
        b.replace(
          path,
          { mode: "all", pattern: b.text(". "), by: b.text("  ") },
          { mode: "all", pattern: b.text("/"), by: b.text("-") },
        ),
      ];
    case "angle-path":
      return [b.convert(path, ">", "/")];
    case "name-type":
      return [b.convert(path, ":", ".")];
    default:
      return [];
  }
}
