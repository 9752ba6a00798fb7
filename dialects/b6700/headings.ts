import type { AlphabetEntry, TextLiteral } from "../../core/ast/index.js";
import type { Position } from "../../core/diagnostics/diagnostic.js";
import { text } from "../common/nodes.js";
import type { Device } from "../dialect.js";
import type { Maybe, Parsing } from "../standard/parsing.js";
import { declared } from "./declared.js";
import * as messages from "./messages.js";

const lastChannel = 11;

/** UPON and FROM only document: every console device is the one console. */
export const devices: Record<string, Device> = Object.fromEntries([
  ...`SPO KEYBOARD MESSAGE-PRINTER DISPLAY-UNIT`
    .split(" ")
    .map((name): [string, Device] => [name, { input: true, output: "output" }]),
  ...`DISK DISKPACK DISKPACKS TAPE TAPES TAPE7 TAPE9 PETAPE PRINTER PRINTERS READER READERS PUNCH
    CARD-READER CARD-READERS CARD-PUNCH PAPER-TAPE-READER PAPER-TAPE-PUNCH REMOTE`
    .split(/\s+/)
    .map((name): [string, Device] => [name, {}]),
  ...Array.from({ length: lastChannel }, (_, index): [string, Device] => [
    `CHANNEL ${index + 1}`,
    { advance: index === 0 ? "page" : 1 },
  ]),
]);

/** The name came from job control, so the source file's has to do where none is written. */
export function programId(p: Parsing, name: Maybe<string>): { name: string } {
  return { name: name ?? p.file.replace(/^.*[/\\]|\.[^.]*$/g, "") };
}

/** `"A" / "B"` is the title A/B. */
export function title(parts: TextLiteral[]): TextLiteral {
  return text(parts.map(({ value }) => value).join("/"), parts[0].at);
}

export function programTitle(p: Parsing, mnemonic: string, { value }: TextLiteral): [] {
  declared(p).titles.set(mnemonic, value);
  return [];
}

export function channel(p: Parsing, index: number, number: number): string {
  if (number > 1 && number <= lastChannel) p.report(messages.carriageChannel(p.at(index), number));
  return `CHANNEL ${number}`;
}

/** By the six-bit internal codes. `}`, `|`, `{` and `!` stand in for signs that ASCII lacks. */
export function bclOrder(at: Position): AlphabetEntry[] {
  const order = '0123456789#@?:>}+ABCDEFGHI.[&(<|JKLMNOPQR$*-);{ /STUVWXYZ,%!=]"';
  return [{ from: text(order, at) }];
}

export function rerun(p: Parsing, index: number): object {
  p.report(messages.noCheckpoints(p.at(index)));
  return {};
}
