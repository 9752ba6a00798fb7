import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { rewrite, walk } from "../../../core/ast/walk.js";
import { Refusal } from "../../../core/diagnostics/diagnostic.js";
import { classOf, largestRecord } from "../../typescript/files/shape.js";
import { behaviourChanges, cannotKeep, extensionUsed } from "../messages.js";
import { fromByMove } from "../rewrites/shorthands.js";
import { type Builder, builder } from "../tree/build.js";
import { copy } from "../tree/shape.js";
import type { Work } from "../work.js";
import { descriptionsOf, fileTraits, hasForeignFiles, holdsText, openingsOf } from "./kinds.js";
import { rewriteFile, stateOf, statementsOn } from "./statements.js";

/** Text files, print files and the console: each WRITE states the spacing that it had. */
export function keepLines(work: Work): void {
  for (const file of work.ast.environment.files.length > 0 ? work.model.files : []) {
    const { control, description } = file;
    const name =
      control.assign.kind === "text" && hasForeignFiles(work) ? control.assign.value : "";
    if (description.linage?.countOnly) countLines(file, work);
    if (name === "/dev/stdout" || name === "/dev/stderr")
      writeByDisplay(file, name === "/dev/stdout" ? "output" : "error", work);
    else if (readsText(file, work)) control.organization = "line-sequential";
    if (classOf(file) === "PrintFile" && (control.printer || hasForeignFiles(work)))
      statePlainWrites(file, fileTraits(work).printerWrite, work);
    if (classOf(file) === "PrintFile") noteOverprinting(file, work);
    if (control.organization === "line-sequential") keepTextLines(file, work);
    if (name === "/dev/stdin")
      throw new Refusal(
        cannotKeep(
          control.at,
          "reading the console as a file",
          "give it a file's name, or use ACCEPT",
        ),
      );
  }
}

/** What one program prints, another may read line by line. */
function readsText(file: FileModel, work: Work): boolean {
  const reads =
    file.control.organization === "sequential" &&
    openingsOf(file).some(({ mode }) => mode === "input");
  return (
    reads &&
    hasForeignFiles(work) &&
    file.control.assign.kind === "text" &&
    descriptionsOf(file, work).some(holdsText)
  );
}

function writesOf(file: FileModel, work: Work): Ast.Write[] {
  return statementsOn(file, work).filter((statement) => statement.kind === "write");
}

/** The standard means the same, but a file that stands for a printer has no agreed way to say it. */
function noteOverprinting(file: FileModel, work: Work): void {
  const spacings = writesOf(file, work).flatMap(({ advancing, at }) =>
    advancing ? [{ ...advancing, at }] : [],
  );
  const afters = spacings.some(({ when }) => when === "after");
  const first = spacings.find(
    ({ when, by }) =>
      (afters && when === "before") ||
      (by !== "page" && by.kind === "number" && Number(by.value) === 0),
  );
  const change = `this WRITE can print over another line of ${file.name}; some compilers, GnuCOBOL among them, run the two together`;
  if (first && hasForeignFiles(work)) work.reportOnce(behaviourChanges(first.at, change));
}

function keepTextLines(file: FileModel, work: Work): void {
  const { control } = file;
  const { textWrite, longLines, escapesControls, keepsSpaces } = fileTraits(work);
  if (work.std === "85")
    work.reportOnce(
      extensionUsed(
        control.at,
        "LINE SEQUENTIAL",
        "which most compilers have, as the standard has no text files",
      ),
    );
  const writes = writesOf(file, work);
  if (keepsSpaces.includes("text") && writes.length > 0) {
    const change = `the lines of text files such as ${file.name} now lose their trailing spaces`;
    work.reportOnce(behaviourChanges(writes[0].at, change));
  }
  const spacings = new Set(
    writes.map(({ advancing }) =>
      advancing
        ? `${advancing.when} ${advancing.by !== "page" && advancing.by.kind === "number" && advancing.by.value}`
        : `${textWrite} 1`,
    ),
  );
  const [only] = spacings;
  if (textWrite !== "line" && spacings.size === 1 && only.endsWith(" 1")) {
    for (const write of writes) delete write.advancing;
  } else if (textWrite !== "line" || spacings.size > 1) {
    statePlainWrites(file, textWrite, work);
    const isRead = descriptionsOf(file, work).some((other) =>
      openingsOf(other).some(({ mode }) => mode === "input"),
    );
    if (textWrite === "after" && writes.length > 0 && isRead)
      throw new Refusal(
        cannotKeep(control.at, `reading ${file.name}, which is written with a printer's spacing`),
      );
  }
  if (!openingsOf(file).some(({ mode }) => mode === "input" || mode === "i-o")) return;
  const longer = descriptionsOf(file, work).find(
    (other) => largestRecord(other) > largestRecord(file),
  );
  if (longLines !== "cut" && longer)
    throw new Refusal(
      cannotKeep(control.at, `reading ${file.name}, whose lines can be longer than its record`),
    );
  const changes = [
    longLines !== "cut" && "a line that is longer than the record is cut",
    escapesControls && "tabs are not expanded",
    textWrite === "after" && "an empty first line is read as a record",
  ].filter(Boolean);
  if (changes.length > 0)
    work.reportOnce(
      behaviourChanges(
        control.at,
        `when text files such as ${file.name} are read now, ${changes.join(", and ")}`,
      ),
    );
}

function statePlainWrites(file: FileModel, usual: "after" | "before" | "line", work: Work): void {
  const writes = writesOf(file, work);
  if (writes.every(({ advancing }) => advancing)) return;
  if (
    usual === "line" &&
    !file.description.linage &&
    writes.some(({ advancing }) => advancing?.when === "after")
  )
    return owingLines(file, work);
  const when =
    usual === "after" || (usual === "line" && file.description.linage) ? "after" : "before";
  for (const write of writes) write.advancing ??= { when, by: builder(write).number(1) };
}

/** A plain WRITE took a line of its own. Among AFTER phrases, the advance that it owes is made by the next one. */
function owingLines(file: FileModel, work: Work): void {
  const owed = stateOf(file, "-OWED", "9(4)", 0, work);
  const used = stateOf(file, "-USED", "9", 0, work);
  const lines = work.scratch("LINES-TO-ADVANCE", { picture: "9(4)" });
  rewriteFile(file, work, (statement, b) => {
    if (statement.kind === "open") return [b.move(0, owed, used), statement];
    if (statement.kind !== "write") return undefined;
    const { when, by } = statement.advancing ?? { when: "line", by: b.number(1) };
    if (when === "before" && by === "page")
      throw new Refusal(
        cannotKeep(statement.at, "BEFORE PAGE among WRITEs with AFTER and with no phrase"),
      );
    const state =
      by === "page" || when === "after"
        ? [b.move(0, owed), b.move(1, used)]
        : [b.move(by, owed), b.move(0, used)];
    if (by === "page") return [...state, statement];
    const count = b.compute(
      lines,
      when === "before" ? owed : b.formula(owed, "+", when === "line" ? used : by),
    );
    return [count, ...state, { ...statement, advancing: { when: "after", by: copy(lines) } }];
  });
}

/** A file on the console would be buffered apart from DISPLAY, and their lines would change places. */
function writeByDisplay(file: FileModel, stream: Ast.Display["stream"], work: Work): void {
  if (file.description.linage ?? file.description.reports)
    throw new Refusal(cannotKeep(file.control.at, "pages on the console"));
  rewriteFile(file, work, (statement, b) => {
    const success = file.control.status ? [b.move("00", file.control.status)] : [];
    if (statement.kind !== "write")
      return statement.kind === "open" || statement.kind === "close" ? success : undefined;
    const { when = "before", by = b.number(1) } = statement.advancing ?? {};
    if (by === "page" || by.kind !== "number" || by.value === "0")
      throw new Refusal(cannotKeep(statement.at, "this spacing on the console"));
    const blanks = Array.from({ length: Number(by.value) - 1 }, () =>
      b.display(stream, b.figurative("space")),
    );
    const line = [...fromByMove(statement, b).slice(0, -1), b.display(stream, statement.record)];
    return [
      ...(when === "after" ? [...blanks, ...line] : [...line, ...blanks]),
      ...success,
      ...(statement.onSuccess ?? []),
    ];
  });
}

/** Where LINAGE only counted lines, the program now counts them itself. */
function countLines(file: FileModel, work: Work): void {
  const { linage } = file.description;
  if (!linage) return;
  const { lines, footing } = linage;
  const counter = stateOf(file, "-LINE", file.linageCounter?.entry.picture ?? "9(9)", 1, work);
  const full = stateOf(file, "-PAGE-FULL", "X", "N", work);
  const own = new Set<Ast.Reference>();
  walk(work.ast.procedure, {
    reference: (node) => void (work.itemOf(node) === file.linageCounter && own.add(node)),
  });
  statePlainWrites(file, fileTraits(work).printerWrite, work);
  const advance = (by: Ast.Advancing["by"], b: Builder): Ast.Statement[] => {
    if (by === "page") return [b.move(1, counter), b.move("N", full)];
    const atFoot = footing ? [b.if(b.is(counter, ">=", footing), [b.move("Y", full)])] : [];
    return [
      b.move("N", full),
      b.add(by, counter),
      b.if(b.is(counter, ">", lines), [b.move(1, counter), b.move("Y", full)], atFoot),
    ];
  };
  rewriteFile(file, work, (statement, b) => {
    if (statement.kind === "open") return [statement, b.move(1, counter)];
    if (statement.kind !== "write" || !statement.advancing) return undefined;
    const { onException, onSuccess, endOfPage, ...write } = statement;
    return [
      write,
      ...advance(statement.advancing.by, b),
      ...(endOfPage ? [b.if(b.is(full, "=", "Y"), onException ?? [], onSuccess)] : []),
    ];
  });
  rewrite([work.ast.procedure], {
    reference: (node) =>
      node.name === "LINAGE-COUNTER" && [...own].some(({ at }) => at === node.at)
        ? { ...counter, at: node.at }
        : undefined,
  });
  file.control.printer = true;
  delete file.description.linage;
}
