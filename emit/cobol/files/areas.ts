import type { DataItem, FileModel } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { Paths, type Point } from "../flow/paths.js";
import { referenceTo } from "../operands/references.js";
import { usesOf } from "../operands/uses.js";
import { charsetOf } from "../storage/observations.js";
import { leavesOf } from "../storage/overlays.js";
import { eachStatement } from "../tree/shape.js";
import type { Work } from "../work.js";
import { hasForeignFiles, longestRecord } from "./kinds.js";
import { fileOf } from "./statements.js";

/**
 * A record area started as spaces and zeros, where the standard says nothing and GnuCOBOL has zero
 * bytes. It is cleared at the start if a record can be written with a part that nothing has set.
 */
export function clearRecordAreas(work: Work): void {
  const { b, ast, machine } = work;
  if (!hasForeignFiles(work) || ast.environment.files.length === 0 || machine.fill === 0) return;
  const paths = new Paths(work.model);
  for (const file of work.model.files) {
    if (file.description.external || !writesUnsetPart(file, paths, work)) continue;
    const longest = longestRecord(file);
    if (longest.category !== "numeric" && charsetOf(longest) !== "digits")
      work.startUp.push(b.move(b.figurative("space"), referenceTo(longest, work, b)));
    const hasNumbers = leavesOf(longest).some(({ category }) => category.startsWith("numeric"));
    if (hasNumbers && machine.fill === "by-category")
      work.startUp.push({ kind: "initialize", targets: [referenceTo(longest, work, b)], at: b.at });
  }
}

function writesUnsetPart(file: FileModel, paths: Paths, work: Work): boolean {
  const stores = new Map<Point, DataItem[]>();
  const writes = new Map<DataItem, Ast.Statement[]>();
  eachStatement(work.ast, (statement) => {
    const isOwn = fileOf(statement, work) === file;
    if (isOwn && (statement.kind === "write" || statement.kind === "release") && !statement.from) {
      const record = work.model.item(statement.record);
      writes.set(record, [...(writes.get(record) ?? []), statement]);
    }
    const isRead = isOwn && (statement.kind === "read" || statement.kind === "return");
    stores.set(statement, isRead ? file.records : filledBy(statement, file, work));
  });
  const covers = (item: DataItem, leaf: DataItem): boolean =>
    item.offset <= leaf.offset && leaf.offset + leaf.size <= item.offset + item.size;
  return [...writes].some(([record, statements]) =>
    leavesOf(record).some((leaf) => {
      const isSet = (point: Point): boolean =>
        stores.get(point)?.some((item) => covers(item, leaf)) ?? false;
      const unset = paths.reached([paths.entry], isSet);
      return statements.some((statement) => unset.has(statement));
    }),
  );
}

/** The items of a file that a statement is sure to fill from end to end. */
function filledBy(statement: Ast.Statement, file: FileModel, work: Work): DataItem[] {
  if (statement.kind === "initialize" || ("corresponding" in statement && statement.corresponding))
    return [];
  return usesOf(statement, work).flatMap(({ node, reads, writes }) => {
    const isWhole = node.kind === "reference" && !node.slice && !node.subscripts;
    const item = isWhole && writes && !reads ? work.itemOf(node) : undefined;
    return item?.record.file === file ? [item] : [];
  });
}
