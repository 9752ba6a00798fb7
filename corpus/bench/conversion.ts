// How long converting takes: against GnuCOBOL's translation to C, and as the input grows.
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { commandOf, emptyFolder, root } from "./building.js";
import { madeProgram } from "./made-programs.js";
import { compare, type Command } from "./measure.js";
import { figure, megabytes, startTable } from "./table.js";

const nist = join(root, "../shared/cases/nist");

export async function timeConversion(scratch: string, rounds: number): Promise<void> {
  if (!existsSync(nist)) return console.log("\nConversion is skipped: NIST's suite is not here.");
  const folder = emptyFolder(join(scratch, "nucleus"));
  for (const name of readdirSync(nist).filter((each) => each.startsWith("nc"))) {
    cpSync(join(nist, name, "src"), join(folder, "src"), { recursive: true });
  }
  const oneByOne = 'for file in src/*.cob; do cobc -C -w -std=cobol85 "$file" || exit; done';
  const translation = { words: ["bash", "-c", oneByOne], folder };
  const { ours, theirs, ratio } = await compare(conversionOf(folder), translation, rounds);
  const row = startTable("Conversion, in times the wall time of cobc -C", [
    "input",
    "ratio",
    "seconds",
    "cobc's",
  ]);
  const programs = readdirSync(join(folder, "src")).length;
  row(`${programs} NIST programs`, figure(ratio.wall), figure(ours.wall), figure(theirs.wall));
}

export async function timeGrowth(scratch: string): Promise<void> {
  const row = startTable("Conversion of ten times the input", [
    "larger input".padEnd(30),
    "times the wall time",
    "seconds",
    "peak MB",
  ]);
  const made = (programs: number, lines: number): Command => {
    const folder = join(scratch, `${programs}-of-${lines}`);
    const source = emptyFolder(join(folder, "src"));
    for (let n = 1; n <= programs; n++) {
      writeFileSync(join(source, `batch${n}.cob`), madeProgram(`BATCH${n}`, lines));
    }
    return conversionOf(folder);
  };
  const inputs = {
    "a program of 50,000 lines": [made(1, 50_000), made(1, 5_000)],
    "a folder of 1,000,000 lines": [made(1000, 1000), made(100, 1000)],
  };
  for (const [input, [larger, smaller]] of Object.entries(inputs)) {
    const { ours, ratio } = await compare(larger, smaller, 1);
    row(input, figure(ratio.wall, 1), figure(ours.wall, 1), megabytes(ours.memory));
  }
}

function conversionOf(folder: string): Command {
  const words = [...commandOf("cobol2ts"), "--dialect", "ansi", "src", "--out", "out"];
  return { words, folder, prepare: () => emptyFolder(join(folder, "out")) };
}
