import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Paths, type Point } from "../flow/paths.js";
import { textPicture } from "../tree/build.js";
import { copy } from "../tree/shape.js";
import type { Work } from "../work.js";
import { fileTraits, hasForeignFiles, openingsOf } from "./kinds.js";
import { failure, rewriteFile, stateOf, statementsOn, useProceduresOf } from "./statements.js";

const NO_LIMIT = 999_999_999;

/** Where AT END and INVALID KEY were taken, or a file was made, on other occasions than in the standard. */
export function keepExceptions(work: Work): void {
  if (!hasForeignFiles(work) || work.ast.environment.files.length === 0) return;
  for (const rewrite of [
    startEmpty,
    limitWrites,
    loadInKeyOrder,
    meetEndAgain,
    failWithoutPhrase,
    createMissing,
  ]) {
    for (const file of work.model.files) if (!file.description.sort) rewrite(file, work);
    work.source.forgetAnalysis();
  }
}

function startEmpty(file: FileModel, work: Work): void {
  if (!openingsOf(file).some(({ option }) => option === "new")) return;
  rewriteFile(file, work, (statement, b) =>
    statement.kind === "open" && statement.files[0].option === "new"
      ? [b.open("output", file.name), b.close(file.name), b.open("i-o", file.name)]
      : undefined,
  );
}

/** A sequential WRITE has no INVALID KEY in the standard, so the room in a new file is counted. */
function limitWrites(file: FileModel, work: Work): void {
  const { control } = file;
  const { capacity, organization, access } = control;
  delete control.capacity;
  if (organization === "indexed" || access !== "sequential") return;
  const hasPhrase = (statement: Ast.Statement): boolean =>
    statement.kind === "write" &&
    !statement.endOfPage &&
    (statement.onException ?? statement.onSuccess) !== undefined;
  if (
    !statementsOn(file, work).some(hasPhrase) ||
    (organization === "relative" && capacity === undefined)
  )
    return;
  const room = capacity === undefined ? undefined : stateOf(file, "-ROOM", "9(9)", capacity, work);
  rewriteFile(file, work, (statement, b) => {
    if (statement.kind === "open" && room && statement.files[0].mode !== "input") {
      return [
        statement,
        b.move(statement.files[0].mode === "output" ? (capacity ?? 0) : NO_LIMIT, room),
      ];
    }
    if (statement.kind !== "write" || statement.endOfPage) return undefined;
    const { onException, onSuccess = [], ...write } = statement;
    if (!room) return [write, ...onSuccess];
    return [
      b.if(b.is(room, "=", 0), failure(file, "24", onException, work, b), [
        b.subtract(1, room),
        write,
        ...onSuccess,
      ]),
    ];
  });
}

/** The standard checks the order of keys only in sequential access. */
function loadInKeyOrder(file: FileModel, work: Work): void {
  const { recordKey, access } = file.control;
  if (
    !fileTraits(work).outputInKeyOrder ||
    !recordKey ||
    access === "sequential" ||
    !openingsOf(file).some(({ mode }) => mode === "output")
  )
    return;
  const key = recordKey.item;
  const last = work.scratch(
    file.name,
    { picture: textPicture(work.model.item(key).length) },
    "-LAST-KEY",
  );
  // "F" before the first record of a new file, "L" while it is being loaded.
  const state = stateOf(file, "-LOADING", "X", "N", work);
  rewriteFile(file, work, (statement, b) => {
    if (statement.kind === "open")
      return [statement, b.move(statement.files[0].mode === "output" ? "F" : "N", state)];
    if (statement.kind !== "write") return undefined;
    const { from, ...write } = statement;
    const noted = b.if(b.is(state, "<>", "N"), [b.move("L", state), b.move(key, last)]);
    const outOfOrder = b.all(b.is(state, "=", "L"), b.is(key, "<=", last));
    return [
      ...(from ? [b.move(from, write.record)] : []),
      b.if(outOfOrder, failure(file, "21", write.onException, work, b), [noted, write]),
    ];
  });
}

/** A READ after the end is an error in the standard. */
function meetEndAgain(file: FileModel, work: Work): void {
  if (!fileTraits(work).endRepeats || file.control.relativeKey) return;
  const reads = statementsOn(file, work).filter(
    (statement) =>
      statement.kind === "read" && (statement.direction ?? file.control.access === "sequential"),
  );
  if (reads.length === 0) return;
  const paths = new Paths(work.model);
  const moves = (point: Point): boolean =>
    (point.kind === "open" || point.kind === "close"
      ? point.files.map((one) => one.file)
      : point.kind === "start"
        ? [point.file]
        : []
    ).some(({ name }) => name === file.name);
  const afterEnd = paths.reached(
    reads.flatMap((read) => (read.kind === "read" ? [paths.afterException(read)] : [])),
    moves,
  );
  if (!reads.some((read) => afterEnd.has(read))) return;
  const ended = stateOf(file, "-ENDED", "X", "N", work);
  rewriteFile(file, work, (statement, b) => {
    if (statement.kind === "open" || statement.kind === "start")
      return [b.move("N", ended), statement];
    if (statement.kind !== "read") return undefined;
    if (!reads.includes(statement)) return [b.move("N", ended), statement];
    const read: Ast.Read = {
      ...statement,
      direction: "next",
      onException: [b.move("Y", ended)],
      onSuccess: undefined,
      terminated: true,
    };
    return [
      b.if(b.is(ended, "=", "N"), [read]),
      b.if(
        b.is(ended, "=", "Y"),
        failure(file, "10", statement.onException, work, b),
        statement.onSuccess,
      ),
    ];
  });
}

/** Where a USE procedure saw only errors, an exception without its phrase ended the run. */
function failWithoutPhrase(file: FileModel, work: Work): void {
  if (fileTraits(work).useTakesExceptions || useProceduresOf(file, work).length === 0) return;
  rewriteFile(file, work, (statement, b) => {
    if (statement.kind !== "read" || statement.onException) return undefined;
    const inSequence = statement.direction !== undefined || file.control.access === "sequential";
    return [
      {
        ...statement,
        direction: inSequence ? "next" : undefined,
        onException: failure(file, inSequence ? "10" : "23", undefined, work, b),
        terminated: true,
      },
    ];
  });
}

/** Only an OPTIONAL file is made by OPEN I-O or EXTEND, and then OPEN INPUT must fail by itself. */
function createMissing(file: FileModel, work: Work): void {
  const { control } = file;
  const { createsMissing } = fileTraits(work);
  const creates =
    createsMissing === "all" ||
    (createsMissing === "indexed" && control.organization === "indexed");
  const modes = new Set(openingsOf(file).map(({ mode }) => mode));
  if (
    !creates ||
    control.mustExist ||
    control.optional ||
    (!modes.has("i-o") && !modes.has("extend"))
  )
    return;
  const failed = modes.has("input")
    ? failure(file, "35", undefined, work, work.b, "input")
    : undefined;
  control.optional = true;
  if (!failed) return;
  const status =
    control.status ?? work.declare(work.fresh(file.name, "-STATUS"), { picture: "XX" });
  if (!control.status) work.batch.unwatched.add(control);
  control.status = status;
  rewriteFile(file, work, (statement, b) => {
    if (statement.kind !== "open" || statement.files[0].mode !== "input") return undefined;
    work.batch.probes.add(statement.files[0]);
    return [statement, b.if(b.is(status, "=", "05"), [b.close(file.name), ...copy(failed)])];
  });
}
