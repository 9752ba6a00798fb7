/** In the order of their COBOL numbers, from 0. */
export const colours = [
  "black",
  "blue",
  "green",
  "cyan",
  "red",
  "magenta",
  "brown",
  "white",
] as const;

/** By its name or its number. Numbers from 8 to 15 are the bright colours. */
export type Colour = (typeof colours)[number] | number;

export interface Look {
  foreground?: Colour;
  background?: Colour;
  highlight?: boolean;
  lowlight?: boolean;
  blink?: boolean;
  reverse?: boolean;
  underline?: boolean;
  overline?: boolean;
}

const plainLook: Look = {};

const effectCodes = { highlight: 1, lowlight: 2, underline: 4, blink: 5, reverse: 7, overline: 53 };
const effects = Object.keys(effectCodes) as (keyof typeof effectCodes)[];

/** ANSI numbers its colours with red and blue the other way round. */
const ansiColours = [0, 4, 2, 6, 1, 5, 3, 7];

function numberOf(colour: Colour): number {
  return typeof colour === "number" ? colour : colours.indexOf(colour);
}

/** The escape sequence that sets exactly this look. */
export function rendition(look: Look): string {
  const { foreground, background } = look;
  const codes = [
    0,
    ...effects.filter((effect) => look[effect]).map((effect) => effectCodes[effect]),
  ];
  if (foreground !== undefined) {
    if (numberOf(foreground) & 8) codes.push(effectCodes.highlight);
    codes.push(30 + ansiColours[numberOf(foreground) & 7]);
  }
  if (background !== undefined) codes.push(40 + ansiColours[numberOf(background) & 7]);
  return `\x1b[${codes.join(";")}m`;
}

/** The attribute byte of a PC: blink, three bits of background, and four of foreground. */
export function attributeOf(look: Look): number {
  const pair = [numberOf(look.foreground ?? "white"), numberOf(look.background ?? "black")];
  const [foreground, background] = look.reverse ? pair.reverse() : pair;
  return (
    (foreground & 15) | (look.highlight ? 8 : 0) | ((background & 7) << 4) | (look.blink ? 128 : 0)
  );
}

const attributeLooks = Array.from({ length: 256 }, (_, attribute): Look => ({
  foreground: attribute & 15,
  background: (attribute >> 4) & 7,
  blink: attribute >= 128,
}));

/** White on black is the terminal's own colours, so that a restored screen looks as it did. */
export function lookOf(attribute: number): Look {
  return attribute === 7 ? plainLook : attributeLooks[attribute];
}
