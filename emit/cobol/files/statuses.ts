import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { smallestRecord } from "../../typescript/files/shape.js";
import { abort } from "../flow/abort.js";
import { statusCodes, statusTranslator } from "../helpers/statuses.js";
import { followedBy } from "../operands/stand-ins.js";
import { nameProcedures } from "../rewrites/procedures.js";
import { type Builder, builder } from "../tree/build.js";
import { copy } from "../tree/shape.js";
import type { Work } from "../work.js";
import { fileTraits, hasForeignFiles, openingsOf } from "./kinds.js";
import { rewriteFile, useProceduresOf } from "./statements.js";

const LOCK_STATUSES = ["51", "55", "61"];

/** Status items get the old machine's values, and errors end the run where they did. */
export function keepStatuses(work: Work): void {
  if (!hasForeignFiles(work) || work.ast.environment.files.length === 0) return;
  const files = work.model.files.filter(({ description }) => !description.sort);
  const watched = new Set(
    files.filter(({ control }) => control.status && !work.batch.unwatched.has(control)),
  );
  for (const file of files) publish(file, work);
  const { statusHandlesErrors } = fileTraits(work);
  endOnErrors(
    files.filter((file) => file.control.status && !(statusHandlesErrors && watched.has(file))),
    work,
  );
}

function publish(file: FileModel, work: Work): void {
  const { control, name } = file;
  const { statusCodes: codeItems = [], pathItems = [], assign } = control;
  const { statuses, statusHandlesErrors } = fileTraits(work);
  delete control.statusCodes;
  delete control.pathItems;
  const isContested = work.ast.environment.files.some(
    (other) =>
      other !== control &&
      other.assign.kind === "text" &&
      assign.kind === "text" &&
      other.assign.value === assign.value,
  );
  const changed = Object.keys(statuses).filter(
    (status) => isContested || !LOCK_STATUSES.includes(status),
  );
  const translates =
    control.status !== undefined && !work.batch.unwatched.has(control) && changed.length > 0;
  if (!translates && codeItems.length + pathItems.length === 0) return;
  const status = (control.status ??= work.declare(work.fresh(name, "-STATUS"), { picture: "XX" }));
  const verb =
    codeItems.length > 0
      ? work.scratch(name, { picture: "X(20)", value: work.b.figurative("space") }, "-EVENT")
      : undefined;
  const translation = (b: Builder): Ast.Statement[] =>
    translates ? [b.call(work.helper(statusTranslator(statuses), b), status)] : [];
  const coding = (b: Builder): Ast.Statement[] => {
    if (!verb) return [];
    const code = work.scratch("FILE-CODE", { picture: "9(9)" });
    const call = b.call(
      work.helper(statusCodes(fileTraits(work).statusCodes), b),
      verb,
      status,
      code,
    );
    return [
      b.if(b.is(verb, "<>", b.figurative("space")), [
        call,
        b.move(code, ...codeItems),
        b.move(b.figurative("space"), verb),
      ]),
    ];
  };
  const handlers = useProceduresOf(file, work);
  const errorsGoOn =
    statusHandlesErrors &&
    !handlers.some(({ use }) => use?.kind === "use-after-error" && typeof use.on !== "string");
  rewriteFile(file, work, (statement, b) => {
    const before = [
      ...(verb ? [b.move(`${kindOf(file)} ${statement.kind}`.toUpperCase(), verb)] : []),
      ...(pathItems.length > 0 ? [b.move(assign, ...pathItems)] : []),
    ];
    const shows =
      errorsGoOn || statusesWithoutUse(statement, file).some((one) => changed.includes(one));
    const translated = shows ? translation(b) : [];
    const isProbe = statement.kind === "open" && work.batch.probes.has(statement.files[0]);
    const waits = isProbe && translated.length > 0;
    const after = [
      ...coding(b),
      ...(waits ? [b.if(b.is(status, "<>", "05"), translated)] : translated),
    ];
    if (before.length + after.length === 0) return undefined;
    return [
      ...before,
      ...followedBy(statement, after),
      ...(errorsGoOn && "onException" in statement && (statement.onException ?? statement.onSuccess)
        ? copy(after)
        : []),
    ];
  });
  for (const { paragraphs, at } of handlers) {
    const b = builder({ at });
    const first = [...coding(b), ...translation(b)];
    const paragraph = paragraphs.find(({ sentences }) => sentences.length > 0) ?? paragraphs[0];
    if (first.length > 0) paragraph.sentences.unshift(b.sentence(...first));
  }
}

function kindOf({ control, description }: FileModel): string {
  const kind = control.organization === "line-sequential" ? "text" : control.organization;
  return description.external ? `${kind}*` : kind;
}

/** The statuses other than 00 with which a statement can end without passing a USE procedure. */
function statusesWithoutUse(statement: Ast.Statement, file: FileModel): string[] {
  const { optional, organization, alternateKeys = [] } = file.control;
  const duplicates = alternateKeys.some((key) => key.duplicates) ? ["02"] : [];
  const options =
    statement.kind === "open" || statement.kind === "close"
      ? statement.files[0].option
        ? ["07"]
        : []
      : [];
  switch (statement.kind) {
    case "open":
      return [...options, ...(optional ? ["05"] : [])];
    case "read":
      return [
        ...duplicates,
        "10",
        "23",
        ...(organization === "relative" ? ["14"] : []),
        ...(organization === "line-sequential" || smallestRecord(file) !== undefined ? ["04"] : []),
      ];
    default:
      return [
        ...options,
        ...(statement.kind === "close" ? [] : [...duplicates, "21", "22", "23", "24"]),
      ];
  }
}

/** In the standard a FILE STATUS item alone lets the run go on, so a USE procedure ends it. */
function endOnErrors(files: FileModel[], work: Work): void {
  const { b, ast } = work;
  const { sections } = ast.procedure;
  const add = (on: Ast.UseAfterError["on"], name: string, ...details: Ast.Expression[]): void => {
    const paragraph = b.paragraph(
      work.fresh(name, "-FAILED"),
      abort(`File error on ${name}: `, work, b, ...details),
    );
    sections.splice(sections.filter(({ use }) => use).length, 0, {
      kind: "section",
      name: work.fresh(name, "-ERROR"),
      use: { kind: "use-after-error", on, at: b.at },
      paragraphs: [paragraph],
      at: b.at,
    });
  };
  for (const file of files) {
    const modes = [...new Set(openingsOf(file).map(({ mode }) => mode))];
    const unserved = modes.filter((mode) => useProceduresOf(file, work, mode).length === 0);
    if (unserved.length === modes.length && modes.length > 0)
      add([b.name(file.name)], file.name, ...(file.control.status ? [file.control.status] : []));
    else for (const mode of unserved) add(mode, mode.toUpperCase());
  }
  nameProcedures(work);
}
