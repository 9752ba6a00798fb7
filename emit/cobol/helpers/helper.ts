/** A subprogram in standard COBOL that does what the old compiler did by itself. */
export interface Helper {
  name: string;
  /** In free format. It goes through the normalizer like any other source. */
  text: string;
}

/** `about` becomes the comment at the head of the program. */
export function helper(name: string, about: string, body: string): Helper {
  const comments = about
    .trim()
    .split("\n")
    .map((line) => `*> ${line.trim()}\n`);
  return {
    name,
    text: `IDENTIFICATION DIVISION.\nPROGRAM-ID. ${name}.\n${comments.join("")}${body}`,
  };
}
