import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { classifySource } from "../../core/source/index.js";
import type { SourceKind } from "../../core/source/index.js";

/** A multiple of the 80 bytes of a card, so that a file of cards still looks like one. */
const sampleBytes = 2_000_000;

/** A file is told by its start, so a large data file among the sources costs little. */
export function roleOf(path: string, encoding?: string): SourceKind {
  try {
    const file = openSync(path, "r");
    const head = Buffer.allocUnsafe(Math.min(fstatSync(file).size, sampleBytes));
    const content = head.subarray(0, readSync(file, head));
    closeSync(file);
    return classifySource({ name: path, content }, encoding);
  } catch {
    // Reading it as a program reports the cause.
    return "program";
  }
}
