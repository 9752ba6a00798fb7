import peggy from "peggy";
import { firstTerminalCode } from "../../dialects/standard/encoding.js";
import { layers } from "./layers.js";
import { boundedRecursion } from "./recursion.js";
import { tokens } from "./tokens.js";

/** The module of one dialect's parser, from the shared grammar's files and then its own. */
export function generateParser(folder: string, sources: peggy.SourceText[]): string {
  const terminals: string[] = [];
  try {
    const code = peggy.generate(sources, {
      output: "source",
      format: "es",
      allowedStartRules: ["SourceUnit"],
      plugins: [layers(folder), tokens(terminals, firstTerminalCode), boundedRecursion],
    });
    return `// @ts-nocheck\n${code}\nexport const terminals = ${JSON.stringify(terminals)};\n`;
  } catch (thrown) {
    if (thrown instanceof peggy.GrammarError || thrown instanceof peggy.parser.SyntaxError) {
      throw new Error(thrown.format(sources), { cause: thrown });
    }
    throw thrown;
  }
}
