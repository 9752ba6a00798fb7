// What a small job costs, against Node doing nothing.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildProject, commandOf, emptyFolder } from "./building.js";
import { fixedFormat, madeProgram } from "./made-programs.js";
import { compare } from "./measure.js";
import { figure, startTable } from "./table.js";

const oneLine = fixedFormat([
  "IDENTIFICATION DIVISION.",
  "PROGRAM-ID. HELLO.",
  "PROCEDURE DIVISION.",
  '    DISPLAY "HELLO".',
]);

export async function timeStartUp(scratch: string, rounds: number): Promise<void> {
  const folder = emptyFolder(join(scratch, "start-up"));
  const written = (name: string, text: string): string => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const empty = { words: [process.execPath, written("empty.js", "")], folder };
  const small = written("small.cob", madeProgram("SMALL", 200));
  const jobs = {
    "one-line program": buildProject("ansi", written("hello.cob", oneLine), join(folder, "out")),
    "run, 200 lines": [...commandOf("cobol2ts"), "run", "--dialect", "ansi", small],
  };
  const row = startTable("Start-up, in times an empty Node script", ["job", "by wall", "by CPU"]);
  for (const [job, words] of Object.entries(jobs)) {
    // Short runs vary more, and more of them are cheap.
    const { ratio } = await compare({ words, folder }, empty, rounds * 5);
    row(job, figure(ratio.wall), figure(ratio.cpu));
  }
}
