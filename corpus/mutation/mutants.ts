import { readFileSync } from "node:fs";
import type { ParseOptions, SourceFile } from "../../index.js";
import { findCases, readCase } from "../harness/case.js";
import { CopybookFinder } from "../disk/copybooks.js";
import { generate } from "../fuzz/dice.js";
import type { Dice } from "../fuzz/dice.js";
import { parseOptionsOf } from "../disk/sources.js";
import { mutate } from "./mutations.js";

export interface Mutant {
  file: SourceFile;
  options: ParseOptions;
}

interface Original {
  path: string;
  text: string;
  options: ParseOptions;
}

const shortSource = 1000;

/** An endless series of changed sources. The cases and its seed decide each. */
export class Mutants {
  private readonly originals: Original[];

  constructor(cases: readonly string[]) {
    const finder = new CopybookFinder();
    this.originals = findCases(cases)
      .flatMap((folder) => readCase(folder).sources)
      .map((source) => ({
        path: source.path,
        text: readFileSync(source.path, "latin1"),
        options: parseOptionsOf(source, finder),
      }));
  }

  at(seed: number): Mutant {
    return generate(seed, (dice) => this.make(dice));
  }

  private make(dice: Dice): Mutant {
    const [original, donor] = [this.choose(dice), this.choose(dice)];
    const changed = (text: string): Buffer => Buffer.from(mutate(text, dice, donor.text), "latin1");
    const file = { name: original.path, content: changed(original.text) };
    const options = { ...original.options };
    if (dice.percent(5)) options.dialect = donor.options.dialect;
    if (dice.percent(25)) {
      options.copybooks = (request) => {
        const book = original.options.copybooks?.(request);
        return book && { ...book, content: changed(Buffer.from(book.content).toString("latin1")) };
      };
    }
    return { file, options };
  }

  /** A long source is chosen less often, so that each gets about the same share of the time. */
  private choose(dice: Dice): Original {
    for (;;) {
      const original = dice.pick(this.originals);
      if (dice.between(0, original.text.length) <= shortSource) return original;
    }
  }
}
