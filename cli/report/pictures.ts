// Splits the calls and the file use of an estate into pictures that are small enough to read.
import { subjectsIn } from "./estate.js";
import type { Program, State } from "./estate.js";

export interface Box {
  label: string;
  kind: State | "missing" | "file" | "more";
  program?: Program;
}

/** A use of a file also goes from the program to the file. Its kind says where the head is. */
export interface Arrow {
  from: Box;
  to: Box;
  kind: "calls" | "reads" | "writes" | "updates";
}

export interface Picture {
  title: string;
  boxes: Box[];
  arrows: Arrow[];
}

const mostBoxes = 40;
const mostArrows = 70;

/**
 * Programs that calls or files join are drawn together. Where those are too many, each main program
 * is drawn with what it reaches. Every program with a call or a file is in some picture.
 */
export function picturesOf(programs: readonly Program[]): Picture[] {
  const graph = new Graph(programs);
  const pictures = graph.groups().flatMap((group) => {
    const arrows = group.flatMap((box) => graph.arrowsFrom(box));
    if (arrows.length === 0) return [];
    const roots = group.filter(({ program }) => program).sort((a, b) => callers(a) - callers(b));
    if (group.length <= mostBoxes && arrows.length <= mostArrows) {
      const mains = roots.filter((box) => callers(box) === callers(roots[0]));
      return [{ title: titleOf(mains), boxes: [...new Set([...roots, ...group])], arrows }];
    }
    const drawn = new Set<Box>();
    return roots.flatMap((root) => (drawn.has(root) ? [] : [reachOf(root, graph, drawn)]));
  });
  return pictures.sort((a, b) => b.boxes.length - a.boxes.length);
}

function callers({ program }: Box): number {
  return program?.callers.length ?? 0;
}

function titleOf(mains: readonly Box[]): string {
  const named = mains
    .slice(0, 3)
    .map(({ label }) => label)
    .join(", ");
  return mains.length > 3 ? `${named} and ${mains.length - 3} more` : named;
}

/** The nearest boxes first. `drawn` gathers those whose own arrows are in some picture. */
function reachOf(root: Box, graph: Graph, drawn: Set<Box>): Picture {
  const boxes = new Set([root]);
  const arrows: Arrow[] = [];
  for (const box of boxes) {
    const own = graph.arrowsFrom(box);
    const fits = boxes.size + own.length <= mostBoxes && arrows.length + own.length <= mostArrows;
    // What another picture has opened up is not repeated, so that the page grows with the estate.
    const isOpen = box === root || (fits && !drawn.has(box));
    if (isOpen) drawn.add(box);
    const more: Box = { label: `${own.length} more…`, kind: "more", program: box.program };
    const shown =
      isOpen || own.length <= 1 ? own : [{ from: box, to: more, kind: "calls" as const }];
    for (const arrow of shown) {
      arrows.push(arrow);
      boxes.add(arrow.to);
    }
  }
  return { title: root.label, boxes: [...boxes], arrows };
}

class Graph {
  private readonly boxes = new Map<Program | string, Box>();
  private readonly outgoing = new Map<Box, Arrow[]>();
  private readonly neighbours = new Map<Box, Box[]>();

  constructor(programs: readonly Program[]) {
    for (const program of programs) {
      const from = this.programBox(program);
      for (const callee of program.callees.filter((each) => each !== program)) {
        this.add({ from, to: this.programBox(callee), kind: "calls" });
      }
      for (const name of subjectsIn(program.diagnostics, "unknown-program")) {
        this.add({ from, to: this.namedBox(name, "missing"), kind: "calls" });
      }
      for (const { name, reads, writes } of program.files) {
        const kind = reads && writes ? "updates" : reads ? "reads" : "writes";
        this.add({ from, to: this.namedBox(name, "file"), kind });
      }
    }
  }

  arrowsFrom(box: Box): Arrow[] {
    return this.outgoing.get(box) ?? [];
  }

  /** The sets of boxes that arrows join, whichever way they point. */
  groups(): Box[][] {
    const left = new Set(this.boxes.values());
    const groups: Box[][] = [];
    for (const start of left) {
      const group = new Set([start]);
      for (const box of group) {
        left.delete(box);
        for (const next of this.neighbours.get(box) ?? []) group.add(next);
      }
      groups.push([...group]);
    }
    return groups;
  }

  private add(arrow: Arrow): void {
    this.outgoing.get(arrow.from)?.push(arrow);
    this.neighbours.get(arrow.from)?.push(arrow.to);
    this.neighbours.get(arrow.to)?.push(arrow.from);
  }

  private programBox(program: Program): Box {
    return this.boxFor(program, { label: program.name, kind: program.state, program });
  }

  private namedBox(label: string, kind: "missing" | "file"): Box {
    return this.boxFor(`${kind} ${label.toUpperCase()}`, { label, kind });
  }

  private boxFor(key: Program | string, fresh: Box): Box {
    const known = this.boxes.get(key);
    if (known) return known;
    this.boxes.set(key, fresh);
    this.outgoing.set(fresh, []);
    this.neighbours.set(fresh, []);
    return fresh;
  }
}
