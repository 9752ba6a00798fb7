import { sourceFormats, type SourceLine } from "./formats.js";
import * as messages from "../messages.js";
import type { Reading } from "../rules.js";

/** Acts on `>>SOURCE FORMAT IS FREE` and `>>PAGE`, and refuses every other directive. */
export function applyStandardDirective(line: SourceLine, reading: Reading): void {
  const text = line.text.replace(/\*>.*/, "").trim();
  const named = /^>> *SOURCE +(?:FORMAT +)?(?:IS +)?(\w+)\.?$/i.exec(text)?.[1].toLowerCase();
  const format = sourceFormats.find((known) => known === named);
  if (format) reading.format = format;
  else if (!/^>> *(PAGE|LISTING)\b/i.test(text)) {
    reading.report(messages.unknownDirective(line.at, text));
  }
}
