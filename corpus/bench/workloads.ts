// Converted programs against the same programs compiled by GnuCOBOL.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { buildProject, commandOf, emptyFolder, root, run } from "./building.js";
import { compare, type Command } from "./measure.js";
import { figure, megabytes, startTable } from "./table.js";

const folder = join(root, "corpus/cases/bench");

export const workloadNames: string[] = readdirSync(folder);

export async function timeWorkloads(
  names: string[],
  scratch: string,
  rounds: number,
): Promise<void> {
  const row = startTable("Speed of converted programs, in times GnuCOBOL's", [
    "workload",
    "by CPU",
    "by wall",
    "CPU s",
    "GnuCOBOL's",
    "peak MB",
    "in times GnuCOBOL's",
  ]);
  const mean = { cpu: 1, wall: 1 };
  for (const name of names) {
    const [converted, compiled] = contestants(name, join(scratch, name));
    const { ours, theirs, ratio } = await compare(converted, compiled, rounds);
    const speeds = [1 / ratio.cpu, 1 / ratio.wall, ours.cpu, theirs.cpu].map((each) =>
      figure(each),
    );
    row(name, ...speeds, megabytes(ours.memory), figure(ratio.memory, 1));
    mean.cpu /= ratio.cpu ** (1 / names.length);
    mean.wall /= ratio.wall ** (1 / names.length);
  }
  row("geometric mean", figure(mean.cpu), figure(mean.wall));
}

function contestants(name: string, scratch: string): [Command, Command] {
  const source = join(folder, name, "src");
  const read = (path: string): string => readFileSync(join(folder, name, path), "utf8");
  const { dialect, steps }: { dialect: string; steps: string[] } = JSON.parse(read("case.json"));
  const work = join(emptyFolder(scratch), "work");
  const shared = {
    folder: work,
    prepare: () => emptyFolder(work),
    expected: read("expected/stdout.txt"),
  };
  const standard = dialect === "ansi" ? source : normalized(dialect, source, scratch);
  return [
    { ...shared, words: [...buildProject(dialect, source, join(scratch, "converted")), steps[0]] },
    { ...shared, words: [compiled(standard, steps[0], scratch)] },
  ];
}

function normalized(dialect: string, source: string, scratch: string): string {
  const out = join(scratch, "normalized");
  run([...commandOf("cobol-normalize"), "--dialect", dialect, source, "--out", out], root);
  return out;
}

function compiled(source: string, main: string, scratch: string): string {
  const isMain = (file: string): number => Number(basename(file, ".cob").toUpperCase() === main);
  const programs = readdirSync(source)
    .filter((file) => file.endsWith(".cob"))
    .sort((a, b) => isMain(b) - isMain(a));
  const program = join(scratch, "compiled");
  run(["cobc", "-x", "-O2", "-std=cobol85", "-fstatic-call", "-o", program, ...programs], source);
  return program;
}
