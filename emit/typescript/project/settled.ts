// Prettier would take half of a conversion's time, and leaves nearly every line that we print as it
// is. So in the default style it is shown only the rest, with a stand-in for each run of the others:
//
//     run(): void {
//       $settled;
//       ws.total = ws.price.times(ws.count).plus(dec(ws.n).div(3)).round(2);
//     }
//
// A line is taken as settled only if it has nothing that Prettier has a rule about.

const WIDTH = 100;
const STAND_IN = "$settled;";

/** In a line of code whose strings have been emptied. */
const ruledOn = [
  /[^\w$ .,;:!=<>+\-*/&|(){}[\]"]/, // a conditional, a remainder, a national letter
  /=>|\byield\b|\{\}/,
  /\)\..*\)\./, // a chain of three calls may be broken even if it fits
  /\[[[{]|\}, \{/, // and so may a list of lists or of objects
  /&&.*\|\||\|\|.*&&|\*.*\/|\/.*\*|[=!]==[^&|]*[=!]==/, // operators that get parentheses
  /^(?!for \().*(\([^)]*| [-+*]?= .*) [-+*]?= /, // an assignment inside an expression
  /\(;|; [;)]/,
  /\.\d*0\b|\b\d+[e.](?!\d)|\de\d|\b0x/i, // the spelling of a number
  /^(?!case ).*":|^[("]/,
];

const anyRule = new RegExp(ruledOn.map(({ source }) => source).join("|"), "i");

/** The ends of a block, and of an object that is the last argument of a call. */
const plainEnd = /^\}($| else | while |\)[,;]$|\)\.\w+\([^()]*\)[,;]$)/;

/** After such a line come statements or members, whose indentation cannot change. */
const opensBlock =
  /^(?!switch |\w+: switch )(.*(\)|\): [^{}]+|\belse|\bdo) \{|export class .*|(case .*|default):( \{)?)$/;

export interface Abridged {
  text: string;
  /** Puts the settled lines back into the formatted text. */
  restore(formatted: string): string;
}

/** Undefined if all of it is settled. */
export function abridge(code: string): Abridged | undefined {
  const lines = code.split("\n");
  const depths = lines.map((line) => line.search(/\S/));
  const unsettledBefore = [0];
  for (const [i, line] of lines.entries()) {
    const opensNothing = line.endsWith("{") && depths[i + 1] <= depths[i];
    unsettledBefore.push(unsettledBefore[i] + Number(opensNothing || !isSettled(line)));
  }
  if (unsettledBefore[lines.length] === 0) return undefined;

  const shown: string[] = [];
  const runs: string[] = [];

  /** Past the lines that are indented under one, and the blank ones between them. */
  const endOfBody = (head: number): number => {
    let end = head + 1;
    for (let i = end; depths[i] > depths[head] || depths[i] < 0; i++)
      if (depths[i] >= 0) end = i + 1;
    return end;
  };
  const endOfStatement = (first: number): number => {
    let end = endOfBody(first);
    while (depths[end] === depths[first] && /^ *(\}|else )/.test(lines[end])) end = endOfBody(end);
    return end;
  };

  const showBlock = (from: number, to: number): void => {
    for (let next = from; next < to;) {
      const first = next;
      let settled = first;
      while (next < to && depths[first] >= 0) {
        const end = depths[next] < 0 ? next + 1 : endOfStatement(next);
        if (unsettledBefore[end] > unsettledBefore[next]) break;
        if (depths[next] >= 0) settled = end;
        next = end;
      }
      if (settled > first) {
        runs.push(lines.slice(first, settled).join("\n"));
        shown.push(" ".repeat(depths[first]) + STAND_IN);
        next = settled;
      } else {
        next = depths[first] < 0 ? first + 1 : endOfStatement(first);
        showStatement(first, next);
      }
    }
  };
  const showStatement = (from: number, to: number): void => {
    for (let head = from; head < to;) {
      const end = Math.min(endOfBody(head), to);
      shown.push(lines[head]);
      if (opensBlock.test(lines[head].trim())) showBlock(head + 1, end);
      else for (let i = head + 1; i < end; i++) shown.push(lines[i]);
      head = end;
    }
  };
  showBlock(0, lines.length);

  const restore = (formatted: string): string => {
    let next = 0;
    return formatted.replace(/^ *\$settled;$/gm, () => runs[next++]);
  };
  return { text: shown.join("\n"), restore };
}

function isSettled(line: string): boolean {
  const code = line.trimStart();
  if (line !== line.trimEnd()) return false;
  if (/^(\/\/|\/\*\*|\*[ /]|\*$)/.test(code)) return true;
  if (line.length > WIDTH || /[^ -[\]-~]/.test(line)) return false;
  const bare = code.includes('"') ? code.replace(/"[^"]*"/g, '""') : code;
  if (bare.startsWith("}") && !plainEnd.test(bare)) return false;
  return !anyRule.test(bare);
}
