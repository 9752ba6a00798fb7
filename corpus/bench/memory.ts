// Peak memory on a small file and on one of a gigabyte. It needs 4 GB of room for a while.
import { rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildProject, commandOf, emptyFolder } from "./building.js";
import { fixedFormat } from "./made-programs.js";
import { measure } from "./measure.js";
import { figure, megabytes, startTable } from "./table.js";

const recordBytes = 256;
const sizes = [2 ** 26, 2 ** 30];

/** The file `order` says what it does. It counts the records, and after a sort those in order. */
const source = fixedFormat(
  `IDENTIFICATION DIVISION.
PROGRAM-ID. LARGE.
ENVIRONMENT DIVISION.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT PLAIN ASSIGN "plain".
    SELECT SORTED ASSIGN "sorted".
    SELECT WORK ASSIGN "work".
    SELECT ORDERS ASSIGN "order" ORGANIZATION LINE SEQUENTIAL.
DATA DIVISION.
FILE SECTION.
FD PLAIN.
01 PLAIN-RECORD.
    05 ACCOUNT PIC 9(10).
    05 AMOUNT PIC S9(9)V99 PACKED-DECIMAL.
    05 REMARK PIC X(240).
FD SORTED.
01 SORTED-RECORD.
    05 SORTED-ACCOUNT PIC 9(10).
    05 FILLER PIC X(246).
SD WORK.
01 WORK-RECORD.
    05 WORK-ACCOUNT PIC 9(10).
    05 FILLER PIC X(246).
FD ORDERS.
01 THE-ORDER.
    05 WANTED PIC 9(8).
    05 JOB PIC X(8).
WORKING-STORAGE SECTION.
01 DONE PIC 9(8) VALUE 0.
01 HIGHEST PIC 9(10) VALUE 0.
PROCEDURE DIVISION.
CHOOSING.
    OPEN INPUT ORDERS. READ ORDERS.
    IF JOB = "read" OPEN INPUT PLAIN GO TO READING.
    IF JOB = "sort" GO TO SORTING.
    OPEN OUTPUT PLAIN. MOVE "A REMARK" TO REMARK.
    PERFORM WANTED TIMES
        ADD 1 TO DONE
        COMPUTE ACCOUNT = FUNCTION MOD(DONE * 48271, 16777259)
        COMPUTE AMOUNT = DONE / 100
        WRITE PLAIN-RECORD
    END-PERFORM.
    GO TO ENDING.
READING.
    READ PLAIN AT END GO TO ENDING.
    ADD 1 TO DONE. GO TO READING.
SORTING.
    SORT WORK ASCENDING WORK-ACCOUNT USING PLAIN GIVING SORTED.
    OPEN INPUT SORTED.
CHECKING.
    READ SORTED AT END GO TO ENDING.
    IF SORTED-ACCOUNT > HIGHEST ADD 1 TO DONE.
    MOVE SORTED-ACCOUNT TO HIGHEST. GO TO CHECKING.
ENDING.
    IF DONE = WANTED DISPLAY "RIGHT".`.split("\n"),
);

export async function measureMemory(scratch: string): Promise<void> {
  const folder = emptyFolder(join(scratch, "memory"));
  const inFolder = (name: string): string => join(folder, name);
  writeFileSync(inFolder("large.cob"), source);
  const converted = buildProject("ansi", inFolder("large.cob"), inFolder("out"));
  const data = (words: string): string[] => [
    ...commandOf("cobol2ts"),
    ...`data ${words} --dialect ansi --layout large.cob --file PLAIN --force`.split(" "),
  ];
  const row = startTable("Peak memory", ["job", "file, MB", "peak, MB", "CPU, s"]);

  for (const size of sizes) {
    const report = async (job: string, words: string[], expected = ""): Promise<void> => {
      const { memory, cpu } = await measure({ words, folder, expected });
      row(job, megabytes(statSync(inFolder("plain")).size), megabytes(memory), figure(cpu, 1));
    };
    for (const job of ["write", "read", "sort"]) {
      writeFileSync(inFolder("order"), String(size / recordBytes).padStart(8, "0") + job);
      await report(job, converted, "RIGHT\n");
    }
    rmSync(inFolder("sorted"));
    await report("data export", data("export plain --out text.jsonl"));
    await report("data import", data("import text.jsonl --out again"));
    await measure({ words: ["cmp", "plain", "again"], folder });
    rmSync(inFolder("again"));
  }
}
