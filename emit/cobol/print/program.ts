import type * as Ast from "../../../core/ast/index.js";
import { walk } from "../../../core/ast/walk.js";
import { isUserWord } from "../words.js";
import { dataDivision } from "./data.js";
import { environmentDivision } from "./environment.js";
import { names, reference, unprintable } from "./expressions.js";
import { AREA_B, blank, commentsOf, entry, quoted, SOFT, words } from "./line.js";
import type { Line, Style } from "./line.js";
import { sentence } from "./statements.js";

/** The lines of one source file. END PROGRAM is written only where another program needs it. */
export function programLines(
  programs: readonly Ast.Program[],
  options: Pick<Style, "std" | "errorDevice">,
): Line[] {
  return programs.flatMap((node) => {
    const { decimalComma } = node.traits.machine;
    const screens = new Set<string>();
    walk(node, {
      "screen-entry": ({ name }) => void (name && screens.add(name)),
      section: () => false,
    });
    const controls: Ast.FileControl[] = [];
    walk(node, { "file-control": (control) => void controls.push(control), section: () => false });
    const sequentialFiles = new Set(controls.map(({ name }) => name));
    for (const { name, access } of controls)
      if (access !== "sequential") sequentialFiles.delete(name);
    return program(
      node,
      { ...options, decimalComma, screens, sequentialFiles },
      true,
      programs.length > 1 || node.nested.length > 0,
    );
  });
}

function program(node: Ast.Program, style: Style, outermost: boolean, closed: boolean): Line[] {
  const { at } = node;
  const name = [isUserWord(node.name.toUpperCase(), style.std) ? node.name : quoted(node.name)];
  const attributes = words(
    node.common && "COMMON",
    node.initial && "INITIAL",
    node.recursive && "RECURSIVE",
  );
  return [
    blank(at),
    entry(at, 0, "IDENTIFICATION DIVISION"),
    entry(at, 0, "PROGRAM-ID.", name, attributes.length > 0 && ["IS", ...attributes]),
    ...commentsOf(node),
    ...environmentDivision(node, outermost, style),
    ...dataDivision(node, style),
    ...procedureDivision(node, style),
    ...node.nested.flatMap((contained) => program(contained, style, false, true)),
    ...commentsOf({ at, comments: node.closingComments }),
    ...(closed ? [entry(at, 0, "END PROGRAM", name)] : []),
  ];
}

function procedureDivision({ at, procedure }: Ast.Program, style: Style): Line[] {
  const { using, returning, sections } = procedure;
  const parameters = using.flatMap(({ item, byValue = false }, place) =>
    words(
      SOFT,
      byValue !== (using[place - 1]?.byValue ?? false) && (byValue ? "BY VALUE" : "BY REFERENCE"),
      reference(item, style),
    ),
  );
  const printed = (list: Ast.Section[]): Line[] => list.flatMap((node) => section(node, style));
  const declaratives = printed(sections.filter(({ use }) => use));
  return [
    blank(at),
    entry(
      at,
      0,
      "PROCEDURE DIVISION",
      using.length > 0 && ["USING", ...parameters],
      returning && ["RETURNING", ...reference(returning, style)],
    ),
    ...(declaratives.length > 0
      ? [entry(at, 0, "DECLARATIVES"), ...declaratives, entry(at, 0, "END DECLARATIVES")]
      : []),
    ...printed(sections.filter(({ use }) => !use)),
  ];
}

function section(node: Ast.Section, style: Style): Line[] {
  const { at, name, priority, use, paragraphs } = node;
  return [
    ...(name ? [blank(at)] : []),
    ...commentsOf(node),
    ...(name ? [entry(at, 0, name, "SECTION", priority !== undefined && `${priority}`)] : []),
    ...(use ? [entry(use.at, AREA_B, "USE", useWords(use, style))] : []),
    ...paragraphs.flatMap((part, place) => [
      ...(place > 0 ? [blank(part.at)] : []),
      ...commentsOf(part),
      ...(part.name ? [entry(part.at, 0, part.name)] : []),
      ...part.sentences.flatMap((whole) => sentence(whole, style)),
    ]),
  ];
}

function useWords(use: Ast.Use, style: Style): string[] {
  switch (use.kind) {
    case "use-after-error":
      return words(
        use.global && "GLOBAL",
        "AFTER STANDARD ERROR PROCEDURE ON",
        typeof use.on === "string" ? use.on.toUpperCase() : names(use.on),
      );
    case "use-before-reporting":
      return words(use.global && "GLOBAL", "BEFORE REPORTING", reference(use.group, style));
    case "use-for-debugging":
      return words(
        "FOR DEBUGGING ON",
        use.allProcedures && "ALL PROCEDURES",
        ...use.subjects.map(({ name, allReferences }) =>
          words(SOFT, allReferences && "ALL REFERENCES OF", reference(name, style)),
        ),
      );
    default:
      return unprintable(use);
  }
}
