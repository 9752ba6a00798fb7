import type { FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { largestDescribed, largestRecord, smallestRecord } from "../../typescript/files/shape.js";
import { dataChanges } from "../messages.js";
import { referenceTo } from "../operands/references.js";
import { wrapped } from "../rewrites/entries.js";
import { fromByMove, intoByMove } from "../rewrites/shorthands.js";
import { builder, textPicture } from "../tree/build.js";
import { refill } from "../tree/shape.js";
import type { Work } from "../work.js";
import { fileTraits, hasForeignFiles, holdsText } from "./kinds.js";
import { rewriteFile } from "./statements.js";

/** Says in the standard's words whether records vary. It must see the old traits and sizes. */
export function stateRecordSizes(work: Work): void {
  if (!hasForeignFiles(work) || work.ast.environment.files.length === 0) return;
  for (const file of work.model.files) {
    const { description } = file;
    const { max = 0, dependingOn, countInRecord } = description.size ?? {};
    const smallest =
      description.sort || file.records.length === 0 ? undefined : smallestRecord(file);
    const spare = file.records.length > 0 ? Math.max(0, max - largestDescribed(file)) : 0;
    work.batch.recordSizes.set(description, {
      varies: smallest !== undefined || (description.sort === true && dependingOn !== undefined),
      spare,
    });
    delete description.recording;
    if (description.codeSet) dropCodeSet(description, description.codeSet, work);
    if (file.records.length === 0) continue;
    const count = countInRecord && !dependingOn ? countFromRecord(file, work) : dependingOn;
    description.size =
      smallest === undefined && !count
        ? undefined
        : { varying: true, min: Math.max(1, smallest ?? 1), dependingOn: count };
    if (smallest !== undefined && fileTraits(work).readInto === "area") {
      rewriteFile(file, work, (statement, b) =>
        statement.kind === "read" && statement.into ? intoByMove(statement, work, b) : undefined,
      );
    }
  }
}

/** The first four characters of a record give its length. */
function countFromRecord(file: FileModel, work: Work): Ast.Reference {
  const length = work.scratch(file.name, { picture: "9(4)" }, "-LENGTH");
  rewriteFile(file, work, (statement, b) => {
    if (statement.kind !== "write" && statement.kind !== "rewrite") return undefined;
    const parts = fromByMove(statement, b);
    return [
      ...parts.slice(0, -1),
      b.move(b.slice(statement.record, 1, 4), length),
      ...parts.slice(-1),
    ];
  });
  return length;
}

/** Compilers take records of several sizes to vary, so in a file of fixed ones each is filled up. */
export function settleRecordSizes(work: Work): void {
  for (const file of work.ast.environment.files.length > 0 ? work.model.files : []) {
    const { description, records } = file;
    const { varies, spare = 0 } = work.batch.recordSizes.get(description) ?? {};
    if (varies === undefined || records.length === 0) continue;
    const size = largestDescribed(file) + spare;
    if (description.size)
      description.size = {
        ...description.size,
        min: Math.min(description.size.min ?? 1, ...records.map(({ length }) => length)),
        max: size,
      };
    const uneven = records.filter(({ length, varyingTable }) => length < size || varyingTable);
    if (varies || uneven.length === 0 || (holdsText(file) && !description.size) || description.sort)
      continue;
    const whole = builder(description).entry(1, work.fresh(file.name, "-RECORD"), {
      picture: textPicture(size),
    });
    rewriteFile(file, work, (statement, b) => {
      if (
        (statement.kind !== "write" && statement.kind !== "rewrite") ||
        !uneven.includes(work.model.item(statement.record))
      )
        return undefined;
      const parts = fromByMove(statement, b);
      return [
        ...parts.slice(0, -1),
        { ...statement, from: undefined, record: b.item(whole.name ?? "") },
      ];
    });
    // A record with a table of varying length cannot be filled up, as nothing may follow the table.
    const padded = records.map((record) =>
      record.length < size && !record.varyingTable ? filledUp(record, size, work) : record.entry,
    );
    refill(description.records, [...padded, whole]);
    description.size = { max: size };
  }
}

function filledUp(record: FileModel["records"][number], size: number, work: Work): Ast.DataEntry {
  const group = wrapped(record.entry, work.fresh(referenceTo(record, work, work.b).name, "-AREA"));
  group.children?.splice(
    1,
    0,
    builder(group).entry(2, undefined, { picture: textPicture(size - record.length) }),
  );
  return group;
}

/** The output's own code is ASCII, and compilers seldom translate to another. */
function dropCodeSet(description: Ast.FileDescription, name: Ast.Name, work: Work): void {
  const alphabet = work.model.meaning(name);
  const order = alphabet.kind === "alphabet" ? alphabet.order : "native";
  if (order !== "ascii" && order !== "native")
    work.report(dataChanges(name.at, description.name, [`from the code ${name.name} to ASCII`]));
  delete description.codeSet;
}

/** COBOL-74 says RECORD CONTAINS a TO b, and has no item for the length. */
export function containsForVarying(work: Work): void {
  const varies = ({ size }: Ast.FileDescription): boolean =>
    size?.varying === true && !size.dependingOn;
  if (work.std !== "74" || !work.ast.data.files.some(varies)) return;
  for (const file of work.model.files.filter(({ description }) => varies(description))) {
    const [min, max] = [smallestRecord(file), largestRecord(file)];
    const description = { ...file.description, size: { min, max } };
    if (min && smallestRecord({ ...file, description }) === min)
      file.description.size = description.size;
  }
}
