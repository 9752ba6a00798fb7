import { Refusal, type Position } from "../../core/diagnostics/diagnostic.js";
import { badDirective } from "./source-messages.js";

export interface Setting {
  /** In upper case, without NO. A constant is `CONSTANT name`. */
  name: string;
  value: string | number | boolean;
}

/** Hyphens in a directive's name do not count. These are the spellings that options go by. */
const hyphenated = ["PERFORM-TYPE", "OPTIONAL-FILE", "INIT-BY-TYPE"];
const unhyphenated = ["SOURCEFORMAT", "DEFAULTBYTE", "IBMCOMP", "ODOSLIDE", "RECMODE", "SPZERO"];
const spellings = new Map(
  [...hyphenated, ...unhyphenated].map((name) => [name.replaceAll("-", ""), name]),
);

const setting =
  /[ ,]*(?:CONSTANT +([\w-]+)|([a-z\d][\w-]*))(?: *=? *(?:"([^"]*)"|'([^']*)'|\(([^)]*)\)))?/iy;

/** Reads `NAME NONAME NAME"v" NAME "v" NAME(v) CONSTANT name (1)`. */
export function parseSettings(text: string, at: Position): Setting[] {
  const settings: Setting[] = [];
  const list = text.trimEnd().replace(/\.$/, "");
  for (let index = 0; index < list.length; index = setting.lastIndex) {
    setting.lastIndex = index;
    const match = setting.exec(list);
    if (match === null) throw new Refusal(badDirective(at, list.slice(index).trim()));
    const [whole, constant, name, double, single, bracketed] = match;
    const quoted: string | undefined = double ?? single;
    if (constant === undefined) {
      settings.push(normalSetting(name, (quoted ?? bracketed)?.trim() ?? true));
    } else if (quoted !== undefined || /^ *[+-]?\d+ *$/.test(bracketed)) {
      settings.push({ name: `CONSTANT ${constant.toUpperCase()}`, value: quoted ?? +bracketed });
    } else throw new Refusal(badDirective(at, whole.trim()));
  }
  return settings;
}

export function normalSetting(written: string, value: Setting["value"]): Setting {
  const upper = written.toUpperCase();
  if (upper.startsWith("CONSTANT ")) return { name: upper, value };
  const name = upper.replace(/^NO-?/, "");
  return {
    name: spellings.get(name.replaceAll("-", "")) ?? name,
    value: name !== upper ? !value : typeof value === "string" ? value.toUpperCase() : value,
  };
}
