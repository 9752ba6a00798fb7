import type { Departure } from "./departures.js";
import type { Dice } from "./dice.js";

/** A data item, as statements name it. */
export interface Item {
  name: string;
  /** What shows its storage, where the program can see that. */
  storage?: string;
}

/** Something to display, and its text by the model. */
export type Sight = [item: Item, expected: string];

/** One statement under test. It prints one line. */
export interface Check {
  code: string;
  expected: string;
  /** The ways in which GnuCOBOL is known to get such a statement wrong. */
  departures: Departure[];
}

export const lineMark = "@@@";
export const storageMark = "~~~";

/**
 * The runtime holds an item as a value unless the program can see its bytes, so each item is put
 * in one of these places at random.
 */
const homes = [
  "alone",
  "member",
  "table",
  "group",
  "redefined",
  "twin",
  "moved",
  "seen table",
] as const;

/** A few data items and the statements on them, independent of the rest of their program. */
export class Snippet {
  readonly selects: string[] = [];
  readonly files: string[] = [];
  readonly data: string[] = [];
  readonly checks: Check[] = [];
  /** Integers are converted to other code than fractions are, so some snippets have only those. */
  readonly wholeNumbers: boolean;
  private preparation: string[] = [];
  private departures: Departure[] = [];
  private names = 0;

  constructor(
    readonly dice: Dice,
    private readonly id: number,
  ) {
    this.wholeNumbers = dice.percent(35);
  }

  newName(letter: string): string {
    return `${letter}${this.id}-${++this.names}`;
  }

  /** `clauses` describe an elementary item. `conditions` are its level-88 entries. */
  declare(clauses: string, conditions = ""): Item {
    const [name, outer, other] = [..."AGR"].map((letter) => this.newName(letter));
    const entry = `${name} ${clauses}. ${conditions}`;
    const unset = `${clauses.replace(/ VALUE .*/, "")}. ${conditions}`;
    let home = this.dice.pick(homes);
    // GnuCOBOL clears a redefinition that has a separate sign, and so undoes the VALUE.
    if (home === "twin" && clauses.includes("SEPARATE")) home = "redefined";
    switch (home) {
      case "alone":
        this.data.push(`01 ${entry}`);
        return { name };
      case "member":
      case "group":
        this.data.push(`01 ${outer}. 05 FILLER PIC X VALUE "<". 05 ${entry}`);
        return { name, storage: home === "group" ? outer : undefined };
      case "table":
      case "seen table": {
        this.data.push(`01 ${outer}. 05 ${name} OCCURS 2 ${clauses}. ${conditions}`);
        const element = `${name} (${this.dice.pick(["1", "2", "TWO", "TWO - 1"])})`;
        return { name: element, storage: home === "table" ? undefined : outer };
      }
      case "redefined":
        this.data.push(`01 ${outer}. 05 ${entry} 05 ${other} REDEFINES ${name} PIC X.`);
        return { name, storage: other };
      case "twin":
        this.data.push(
          `01 ${outer}. 05 ${other} ${clauses}. 05 ${name} REDEFINES ${other} ${unset}`,
        );
        return { name, storage: other };
      case "moved":
        this.data.push(`01 ${other}. 05 FILLER ${clauses}.`, `01 ${outer}. 05 ${name} ${unset}`);
        this.prepare(`MOVE ${other} TO ${outer}`);
        return { name };
    }
  }

  /** A statement that the next check needs before it. */
  prepare(statement: string): void {
    this.preparation.push(statement);
  }

  /** Notes a departure for the next check, if its condition holds. */
  mayDepart(departure: Departure, applies = true): void {
    if (applies) this.departures.push(departure);
  }

  check(statement: string, sights: Sight[]): void {
    const values = sights.map(([{ name }]) => `${name} "|"`);
    const storage = sights.flatMap(([item]) => item.storage ?? []);
    const display = ["DISPLAY", `"${lineMark}"`, ...values, `"${storageMark}"`, ...storage];
    this.checks.push({
      code: [...this.preparation, statement, display.join(" ")].join(".\n") + ".",
      expected: sights.map(([, text]) => `${text}|`).join(""),
      departures: this.departures,
    });
    [this.preparation, this.departures] = [[], []];
  }
}

/** Every program has this item, for a statement to say which of its branches it took. */
export const branch: Item = { name: "TAKEN" };

/** `ON SIZE ERROR` and the like, with its NOT phrase. Afterwards `branch` holds Y or N. */
export function bothBranches(phrase: string): string {
  return `${phrase} MOVE "Y" TO ${branch.name} NOT ${phrase} MOVE "N" TO ${branch.name}`;
}

/** In free format. */
export function programOf(snippets: readonly Snippet[]): string {
  const section = (headers: string, lines: string[]): string[] =>
    lines.length > 0 ? [headers, ...lines] : [];
  const lines = [
    "IDENTIFICATION DIVISION.\nPROGRAM-ID. FUZZ.",
    ...section(
      "ENVIRONMENT DIVISION.\nINPUT-OUTPUT SECTION.\nFILE-CONTROL.",
      snippets.flatMap(({ selects }) => selects),
    ),
    "DATA DIVISION.",
    ...section(
      "FILE SECTION.",
      snippets.flatMap(({ files }) => files),
    ),
    `WORKING-STORAGE SECTION.\n01 ${branch.name} PIC X.\n01 TWO PIC 9 COMP VALUE 2.`,
    ...snippets.flatMap(({ data }) => data),
    "PROCEDURE DIVISION.",
    ...snippets.flatMap(({ checks }, index) => [`P${index}.`, ...checks.map(({ code }) => code)]),
    "STOP RUN.",
  ];
  return `${lines.join("\n")}\n`;
}
