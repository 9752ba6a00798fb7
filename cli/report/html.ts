import { printable } from "../../core/diagnostics/render.js";

/** Text that is HTML already. Any other text is escaped on its way into a page. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** A template's own line breaks are only for its reader, and are left out beside a tag. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  let texts = compacted.get(parts);
  if (texts === undefined) {
    texts = parts.map((part) => part.replace(/(?<=>|^)\n\s*|\n\s*(?=<|$)/g, ""));
    compacted.set(parts, texts);
  }
  return new Markup(texts.reduce((all, text, index) => all + render(values[index - 1]) + text));
}

const compacted = new WeakMap<TemplateStringsArray, string[]>();

function render(content: Content): string {
  if (content === undefined || content === false) return "";
  if (content instanceof Markup) return content.text;
  if (typeof content === "object") return content.map(render).join("");
  return printable(String(content)).replace(/[&<>"]/g, (character) => entities[character]);
}
