// The runtime's own object for a file, made from a layout instead of from a converted program.
import type * as Ast from "../../core/ast/index.js";
import { copyOf, dec, defineMachine } from "../../core/runtime/data/index.js";
import type { Field } from "../../core/runtime/data/index.js";
import type { CobolFile } from "../../core/runtime/files/cobol-file.js";
import type { CodeSet } from "../../core/runtime/files/sequential/code-set.js";
import {
  IndexedFile,
  recordKey,
  RelativeFile,
  SequentialFile,
  SparseRelativeFile,
  TextFile,
} from "../../core/runtime/files/index.js";
import type { FileOptions } from "../../core/runtime/files/options.js";
import type { KeyClause } from "../../core/runtime/files/keyed/record-key.js";
import { Program } from "../../core/runtime/program.js";
import { classOf, smallestRecord } from "../../emit/typescript/files/shape.js";
import { holdsText } from "../records/converted-files.js";
import { RecordImage } from "../records/image.js";
import type { Layout } from "./layout/layout.js";

export interface RuntimeFile {
  file: CobolFile;
  /** The items that give a WRITE its length and its record number. */
  length: Field;
  place: Field;
}

const assignedName = "DATA";

export function runtimeFile(layout: Layout, path: string, mode: "input" | "output"): RuntimeFile {
  const { file: model, varies } = layout;
  const image = new RecordImage(model);
  const [length, place] = [newCounter(), newCounter()];
  const records = [image.whole, ...model.records.map((item) => image.field({ item, shift: 0 }))];
  const min = mode === "input" ? 0 : (smallestRecord(model) ?? 0);
  const options: FileOptions & { access?: "random" } = {
    area: image.whole,
    size: image.size,
    varying: varies ? { min, dependingOn: length } : undefined,
    access: mode === "output" ? "random" : undefined,
  };
  const basics = [hostProgram(layout, path), assignedName, records] as const;

  const { recordKey: primary, alternateKeys = [], organization } = model.control;
  if (primary) {
    const [key, ...others] = [primary, ...alternateKeys].map((each) => keyOf(each, image));
    return {
      length,
      place,
      file: new IndexedFile(...basics, { ...options, key, alternateKeys: others }),
    };
  }
  if (organization === "relative") {
    const Relative = classOf(model) === "RelativeFile" ? RelativeFile : SparseRelativeFile;
    return { length, place, file: new Relative(...basics, { ...options, key: place }) };
  }
  const Sequential = holdsText(model) ? TextFile : SequentialFile;
  return {
    length,
    place,
    file: new Sequential(...basics, { ...options, codeSet: codeSetOf(layout) }),
  };
}

/** A program of the layout's machine, except that no line is cut or split and statuses are plain. */
function hostProgram({ file, form }: Layout, path: string): Program {
  const traits = file.program.traits.machine;
  class DataProgram extends Program {
    static override readonly machine = defineMachine({
      ...traits,
      files: { ...traits.files, longLines: "error", statuses: {} },
    });
    run(): void {}
  }
  const settled = form === "fixed" || form === "variable" ? "records" : undefined;
  return new DataProgram({ env: { [`DD_${assignedName}`]: path, [`COB_FORM_${path}`]: settled } });
}

function newCounter(): Field {
  return copyOf(dec("9".repeat(15)));
}

function keyOf(
  { item, parts, duplicates, descending }: Ast.RecordKey,
  image: RecordImage,
): KeyClause {
  const items = (parts ?? [item]).map((part) => image.file.program.item(part));
  const fields = items.map((part) => image.field({ item: part, shift: 0 }));
  return recordKey(fields, { duplicates, descending });
}

function codeSetOf({ file }: Layout): CodeSet | undefined {
  const { description, program } = file;
  const alphabet = description.codeSet && program.meaning(description.codeSet);
  const order = alphabet?.kind === "alphabet" ? alphabet.order : undefined;
  const isForeign =
    (order === "ascii" || order === "ebcdic") && order !== program.traits.machine.charset;
  return isForeign ? order : undefined;
}
