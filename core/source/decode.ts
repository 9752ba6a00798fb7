import type { SourceFile } from "./file.js";

/** The text of a source file. */
export function decodeSource({ content }: SourceFile, encoding?: string): string {
  return typeof content === "string"
    ? content
    : new TextDecoder(encoding ?? "latin1").decode(content);
}
