// Batch programs of any size, for timing conversion.

const INDENT = " ".repeat(7);
const LINES_PER_STEP = 20;

export function fixedFormat(lines: string[]): string {
  return lines.map((line) => `${INDENT}${line}\n`).join("");
}

/** A program of about so many lines: a record, a range of paragraphs and a PERFORM for each step. */
export function madeProgram(name: string, lines: number): string {
  const steps = Array.from({ length: Math.round(lines / LINES_PER_STEP) }, (_, at) => at + 1);
  return fixedFormat([
    "IDENTIFICATION DIVISION.",
    `PROGRAM-ID. ${name}.`,
    "DATA DIVISION.",
    "WORKING-STORAGE SECTION.",
    "77  GRAND-TOTAL PIC S9(11)V99 VALUE 0.",
    ...steps.flatMap(recordOf),
    "PROCEDURE DIVISION.",
    "MAIN-LINE.",
    ...steps.map((n) => `    PERFORM POST-${n} THRU POSTED-${n}.`),
    "    DISPLAY GRAND-TOTAL.",
    "    STOP RUN.",
    ...steps.flatMap(paragraphsOf),
  ]);
}

function recordOf(n: number): string[] {
  return [
    `01  ACCOUNT-${n}.`,
    `    05  KIND-${n}     PIC X VALUE "S".`,
    `        88  SAVINGS-${n} VALUE "S".`,
    `    05  BALANCE-${n}  PIC S9(7)V99 VALUE ${n}.`,
    `    05  MONTHS-${n}   PIC 99 VALUE 0.`,
    `    05  SHOWN-${n}    PIC Z,ZZZ,ZZ9.99-.`,
  ];
}

function paragraphsOf(n: number): string[] {
  return [
    `POST-${n}.`,
    `    IF NOT SAVINGS-${n} GO TO POSTED-${n}.`,
    `NEXT-MONTH-${n}.`,
    `    ADD 1 TO MONTHS-${n}.`,
    `    COMPUTE BALANCE-${n} ROUNDED = BALANCE-${n} * 1.004`,
    `        ON SIZE ERROR DISPLAY "TOO LARGE: " ACCOUNT-${n}`,
    `        GO TO POSTED-${n}.`,
    `    IF MONTHS-${n} < 12`,
    `        GO TO NEXT-MONTH-${n}.`,
    `    MOVE BALANCE-${n} TO SHOWN-${n}.`,
    `    ADD BALANCE-${n} TO GRAND-TOTAL.`,
    `POSTED-${n}.`,
    "    EXIT.",
  ];
}
