// A generated estate for the tests of the report.
import { program } from "../../corpus/testing.js";

interface Parts {
  calls?: string[];
  reads?: string;
  writes?: string;
  data?: string;
  statement?: string;
}

/** A Micro Focus program that uses the copybook TOTALS. */
export function member(
  name: string,
  { calls = [], reads, writes, data = "", statement }: Parts,
): string {
  const files = [reads, writes].flatMap((file) => file ?? []);
  const selects = files.map((file) => `    SELECT ${file} ASSIGN TO "${file}.DAT".`);
  const steps = [
    reads && `OPEN INPUT ${reads}`,
    writes && `OPEN OUTPUT ${writes}`,
    "PERFORM ADD-INTEREST 12 TIMES",
    ...calls.map((callee) => `CALL "${callee}"`),
    statement,
    ...files.map((file) => `CLOSE ${file}`),
    "GOBACK",
  ];
  return program({
    name,
    environment: ["INPUT-OUTPUT SECTION.", "FILE-CONTROL.", ...selects].join("\n"),
    files: files.map((file) => `FD  ${file}.\n01  ${file}-LINE PIC X(80).`).join("\n") || undefined,
    data: `COPY TOTALS.\n77  RATE PIC 9V999 COMP-3 VALUE 0.125.\n${data}`,
    procedure: [
      "MAIN.",
      ...steps.filter(Boolean).map((step) => `    ${step}.`),
      "ADD-INTEREST.",
      "    COMPUTE BALANCE ROUNDED =",
      "        BALANCE + BALANCE * RATE / 12.",
      "    ADD 1 TO MONTHS.",
    ].join("\n"),
  });
}

/** A Norsk Data program that needs a port. */
function monitorCaller(name: string): string {
  const environment = "CONFIGURATION SECTION.\nSOURCE-COMPUTER. ND-100.";
  return program({ name, environment, procedure: 'MAIN.\n    CALL "CBCOMND" USING "LOGOUT".' });
}

export const totals = `       01  TOTALS.
           05  BALANCE PIC S9(7)V99 VALUE 1000.
           05  MONTHS  PIC 99 VALUE 0.
`;

/**
 * Jobs of ten programs: JOBn calls three steps, and each step two parts. All share AUDIT-LOG and
 * one master file. Every tenth job has a fault of each kind, the first kind twice as often.
 */
export function estate(jobs: number): Record<string, string> {
  const files: Record<string, string> = { "src/copy/totals.cpy": totals };
  for (let job = 0; job < jobs; job++) {
    const add = (name: string, parts: Parts): void => {
      files[`src/job${job}/${name.toLowerCase()}.cbl`] = member(name, parts);
    };
    const fault = job % 10;
    const steps = ["EDIT", "POST", "LIST"].map((step) => `${step}${job}`);
    add(`JOB${job}`, { calls: steps });
    add(steps[0], {
      calls: [`CHECK${job}`, `DATES${job}`],
      reads: `BATCH${job}`,
      writes: `CLEAN${job}`,
    });
    add(steps[1], {
      calls: [`RATES${job}`, `TAXES${job}`],
      reads: `CLEAN${job}`,
      writes: "MASTER",
    });
    add(steps[2], {
      calls: [`HEADS${job}`, job === 0 ? "AUDIT-LOG" : `FEET${job}`],
      reads: "MASTER",
    });
    add(`CHECK${job}`, {
      calls: [`DATES${job}`],
      data: fault === 1 || fault === 2 ? "COPY CUSTOMER." : "",
    });
    add(`DATES${job}`, { statement: fault === 3 ? "ADD 1 TO MONTH" : undefined });
    add(`RATES${job}`, { calls: fault === 4 ? ["FXRATE"] : ["AUDIT-LOG"] });
    if (fault === 5) files[`src/norsk/TAXES${job}`] = monitorCaller(`TAXES${job}`);
    else add(`TAXES${job}`, {});
    add(`HEADS${job}`, {});
    add(job === 0 ? "AUDIT-LOG" : `FEET${job}`, { writes: job === 0 ? "AUDIT" : undefined });
  }
  return files;
}
