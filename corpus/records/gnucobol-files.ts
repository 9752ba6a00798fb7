// Data files as GnuCOBOL 3 stores them. None of our runtime is used, so a fault in it cannot hide.
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { FileModel } from "../../core/analysis/model.js";
import type { RecordKey } from "../../core/ast/index.js";
import { largestRecord, smallestRecord } from "../../emit/typescript/files/shape.js";
import { compileWithGnuCobol, runWithGnuCobol } from "../harness/gnucobol.js";
import { pieces, type StoredRecord } from "./image.js";

/** Before a variable record, its length in two bytes and two zeros. Before a slot, a `size_t`. */
const prefixBytes = { variable: 4, slot: 8 };

export function readGnuCobolFile(file: FileModel, path: string, scratch: string): StoredRecord[] {
  const { organization } = file.control;
  if (organization === "indexed") {
    const folder = transfer(file, "unload", scratch, (into) =>
      copyFileSync(path, join(into, "KEYED")),
    );
    return variableRecords(readFileSync(join(folder, "PLAIN")));
  }
  const bytes = readFileSync(path);
  const size = largestRecord(file);
  if (organization === "relative") {
    return pieces(bytes, prefixBytes.slot + size).flatMap((slot, index) => {
      const end = prefixBytes.slot + slot.readUInt32LE(0);
      const cells = slot.subarray(prefixBytes.slot, end);
      return cells.length > 0 ? [{ cells, number: index + 1 }] : [];
    });
  }
  if (smallestRecord(file) !== undefined) return variableRecords(bytes);
  return pieces(bytes, size).map((cells) => ({ cells }));
}

export function writeGnuCobolFile(
  file: FileModel,
  path: string,
  records: StoredRecord[],
  scratch: string,
): void {
  const { organization } = file.control;
  if (organization === "indexed") {
    const plain = withLengths(records);
    const folder = transfer(file, "load", scratch, (into) =>
      writeFileSync(join(into, "PLAIN"), plain),
    );
    for (const name of readdirSync(folder).filter((each) => each.startsWith("KEYED"))) {
      copyFileSync(join(folder, name), path + name.slice("KEYED".length));
    }
  } else if (organization === "relative") {
    const stride = prefixBytes.slot + largestRecord(file);
    const bytes = Buffer.alloc(stride * (records.at(-1)?.number ?? records.length));
    for (const [index, { cells, number = index + 1 }] of records.entries()) {
      bytes.writeUInt32LE(cells.length, (number - 1) * stride);
      bytes.set(cells, (number - 1) * stride + prefixBytes.slot);
    }
    writeFileSync(path, bytes);
  } else if (smallestRecord(file) !== undefined) {
    writeFileSync(path, withLengths(records));
  } else {
    writeFileSync(path, Buffer.concat(records.map(({ cells }) => Uint8Array.from(cells))));
  }
}

function variableRecords(bytes: Buffer): StoredRecord[] {
  const records: StoredRecord[] = [];
  for (let at = 0; at < bytes.length;) {
    const start = at + prefixBytes.variable;
    const end = start <= bytes.length ? start + bytes.readUInt16BE(at) : Infinity;
    if (end > bytes.length) throw new Error(`it ends inside the record at byte ${at}`);
    records.push({ cells: bytes.subarray(start, end) });
    at = end;
  }
  return records;
}

function withLengths(records: StoredRecord[]): Buffer {
  const prefix = (length: number): Uint8Array => Uint8Array.of(length >> 8, length, 0, 0);
  return Buffer.concat(
    records.flatMap(({ cells }) => [prefix(cells.length), Uint8Array.from(cells)]),
  );
}

/** An indexed file is in the format of a database library, so GnuCOBOL itself must copy it. */
function transfer(
  file: FileModel,
  direction: "load" | "unload",
  scratch: string,
  prepare: (folder: string) => void,
): string {
  const folder = mkdtempSync(join(scratch, `${direction}-`));
  prepare(folder);
  writeFileSync(join(folder, "transfer.cob"), transferProgram(file, direction));
  const refusal = compileWithGnuCobol(["transfer.cob"], ["-free"], folder);
  if (refusal !== undefined) throw new Error(refusal);
  const run = runWithGnuCobol("TRANSFER", {
    buildFolder: folder,
    workFolder: folder,
    seconds: 600,
  });
  if (run.exitCode !== 0) throw new Error(run.failure ?? run.stderr);
  return folder;
}

function transferProgram(file: FileModel, direction: "load" | "unload"): string {
  const { recordKey, alternateKeys = [] } = file.control;
  const keys = [recordKey ?? [], direction === "load" ? alternateKeys : []].flat();
  const [from, to] = direction === "load" ? ["PLAIN", "KEYED"] : ["KEYED", "PLAIN"];
  const size = largestRecord(file);
  const items: string[] = [];
  let least = 1;
  const clauses = keys.map(({ item, parts, duplicates }: RecordKey, index) => {
    const names = (parts ?? [item]).map((part) => {
      const { offset, length } = file.program.item(part);
      least = Math.max(least, offset / 8 + length);
      const filler = offset > 0 ? `05 PIC X(${offset / 8}).` : "";
      items.push(`01 R${items.length}. ${filler} 05 K${items.length} PIC X(${length}).`);
      return `K${items.length - 1}`;
    });
    const key = parts ? `S${index} SOURCE ${names.join(" ")}` : names[0];
    return `${index > 0 ? "ALTERNATE " : ""}RECORD KEY ${key}${duplicates ? " DUPLICATES" : ""}`;
  });
  return `IDENTIFICATION DIVISION. PROGRAM-ID. TRANSFER.
    ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
    SELECT PLAIN ASSIGN "PLAIN".
    SELECT KEYED ASSIGN "KEYED" ORGANIZATION INDEXED ACCESS DYNAMIC
    ${clauses.join("\n")}.
    DATA DIVISION. FILE SECTION.
    FD PLAIN RECORD VARYING 1 TO ${size + 1} DEPENDING USED.
    01 PLAIN-RECORD PIC X(${size + 1}).
    FD KEYED RECORD VARYING ${least} TO ${size + 1} DEPENDING USED.
    01 KEYED-RECORD PIC X(${size + 1}).
    ${items.join("\n")}
    WORKING-STORAGE SECTION. 01 USED PIC 9(9).
    PROCEDURE DIVISION.
    OPEN INPUT ${from} OUTPUT ${to}
    PERFORM FOREVER
      READ ${from} NEXT AT END EXIT PERFORM END-READ
      WRITE ${to}-RECORD FROM ${from}-RECORD
    END-PERFORM
    CLOSE ${from} ${to}
    STOP RUN.
`;
}
