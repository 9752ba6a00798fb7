// Colours one line at a time. It only has to look right, so it does not parse.
import { markup } from "./html.js";
import type { Content } from "./html.js";

const cobolWords = `ACCEPT ADD ALTER CALL CANCEL CLOSE COMPUTE CONTINUE COPY DELETE DISPLAY DIVIDE
  DIVISION ELSE END-[A-Z]+ EVALUATE EXIT FD GENERATE GO GOBACK IF INITIALIZE INSPECT MERGE MOVE
  MULTIPLY OCCURS OPEN PERFORM PIC PICTURE READ REDEFINES RELEASE RETURN REWRITE SD SEARCH SECTION
  SELECT SET SORT START STOP STRING SUBTRACT UNSTRING VALUE WHEN WRITE`;

const typescriptWords = `break case class const continue default do else export extends for from if
  import let new override private protected readonly return static switch this throw while`;

const anyOf = (words: string): string =>
  `(?<![\\w$.-])(?:${words.split(/\s+/).join("|")})(?![\\w$-])`;

/** The groups are a comment, a literal and a keyword. */
const patterns = {
  cobol: new RegExp(
    String.raw`(^(?:[\w ]{6}[*/]|\*).*|\*>.*|^\d{6})|("[^"]*"?|'[^']*'?)|(${anyOf(cobolWords)})`,
    "gi",
  ),
  typescript: new RegExp(
    String.raw`(//.*|/\*.*|^\s*\*.*)|("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|(${anyOf(typescriptWords)})`,
    "g",
  ),
};

export type Language = keyof typeof patterns;

export function highlighted(line: string, language: Language): Content {
  const parts: Content[] = [];
  let end = 0;
  for (const { 0: text, 1: comment, 2: literal, index } of line.matchAll(patterns[language])) {
    const coloured = comment
      ? markup`<i>${text}</i>`
      : literal
        ? markup`<q>${text}</q>`
        : markup`<b>${text}</b>`;
    parts.push(line.slice(end, index), coloured);
    end = index + text.length;
  }
  return [parts, line.slice(end)];
}
