/** A subprogram in standard COBOL that does what the old compiler did by itself. */
export interface Helper {
  name: string;
  /** The comment at the head of the program. */
  about: string;
  /** All after PROGRAM-ID, in free format. It goes through the normalizer like any other source. */
  body: string;
}

export function textOf({ name, about, body }: Helper): string {
  const comments = about
    .trim()
    .split("\n")
    .map((line) => `*> ${line.trim()}\n`);
  return `IDENTIFICATION DIVISION.\nPROGRAM-ID. ${name}.\n${comments.join("")}${body}`;
}

const ROW = 32;

/** The entries of a table of constants, whose elements all have one width. */
export function constantTable(name: string, picture: string, elements: readonly string[]): string {
  const perRow = Math.floor(ROW / elements[0].length);
  const rows: string[] = [];
  for (let start = 0; start < elements.length; start += perRow) {
    const text = elements.slice(start, start + perRow).join("");
    rows.push(`05 FILLER PIC X(${text.length}) VALUE "${text.replaceAll('"', '""')}".`);
  }
  return `01 ${name}-VALUES. ${rows.join("\n")}
    01 ${name}-TABLE REDEFINES ${name}-VALUES. 05 ${name} PIC ${picture} OCCURS ${elements.length}.`;
}
