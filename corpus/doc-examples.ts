// The examples of a page of the manual, as things to run.
import { readFileSync } from "node:fs";

export interface CodeBlock {
  language: string;
  /** What follows the language on the opening line: the name of a file that others use. */
  name: string;
  text: string;
}

export interface Example {
  /** Of the script, which is numbered where the page gives it no name. */
  name: string;
  code: string;
  /** What it prints, from the `text` block after it. */
  output: string | undefined;
}

export function codeBlocksOf(page: string): CodeBlock[] {
  const blocks = readFileSync(page, "utf8").matchAll(/^```(\w*) ?(.*)\n([^]*?)^```$/gm);
  return [...blocks].map(([, language, name, text]) => ({ language, name, text }));
}

export function scriptsOf(page: string): Example[] {
  const blocks = codeBlocksOf(page);
  return blocks.flatMap(({ language, name, text }, at) => {
    const next = blocks.at(at + 1);
    const output = next?.language === "text" ? next.text : undefined;
    return language === "ts" ? { name: name || `example-${at}.ts`, code: text, output } : [];
  });
}
