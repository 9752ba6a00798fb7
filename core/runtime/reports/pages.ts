import type { Field } from "../data/index.js";
import type { PrintFile } from "../files/index.js";
import {
  completePage,
  type Line,
  type PageLayout,
  type ReportGroup,
  type ReportLayout,
} from "./layout.js";

/** What the pages ask of their report. */
interface Content {
  /** Presents the page heading or the page footing, if there is one. */
  present(type: "page heading" | "page footing"): void;
  render(line: Line): string;
}

/** Decides on which page and line each group goes, by the presentation rules of the standard. */
export class Pages {
  private readonly page: Required<PageLayout> | undefined;
  private readonly counter: Field;
  /** The line that the paper stands at. LINE-COUNTER can be ahead of it. */
  private paperLine = 0;
  private ejectPending = false;
  private begun = false;
  private hasBody = false;
  private hasFooting = false;
  /** A NEXT GROUP line that was already passed, and so applies to the next page. */
  private deferredLine = 0;

  constructor(
    private readonly file: PrintFile,
    private readonly layout: ReportLayout,
    private readonly content: Content,
  ) {
    this.page = layout.page && completePage(layout.page);
    this.counter = layout.lineCounter;
    layout.pageCounter.set(1);
    this.counter.set(0);
  }

  /** `spaced` is false for a control footing below the level that broke. */
  print(group: ReportGroup, spaced: boolean): void {
    const { lines = [], nextGroup } = group;
    if (lines.length === 0) return;
    let number = this.firstLine(group, lines);
    for (const line of lines) {
      if (line !== lines[0]) number = line.line ?? number + (line.plus ?? 1);
      this.counter.set(number);
      this.write(number, this.content.render(line));
    }
    this.hasBody ||= isBody(group);
    this.hasFooting ||= group.type === "page footing";
    if (!nextGroup || !spaced) return;
    const next = nextGroup.line ?? number + (nextGroup.plus ?? 0);
    if (this.page && isBody(group)) {
      const passed = nextGroup.line !== undefined && next <= number;
      if (passed) this.deferredLine = next;
      const { footing } = this.page;
      this.counter.set(passed || nextGroup.nextPage ? footing : Math.min(next, footing));
    } else if (nextGroup.nextPage) this.turn();
    else this.counter.set(next);
  }

  private firstLine(group: ReportGroup, lines: Line[]): number {
    const { page } = this;
    const { line, plus = 1, nextPage } = lines[0];
    if (!page) return this.counter.integer + plus;
    if (isBody(group)) return this.firstBodyLine(group, lines, page);
    if (nextPage) this.turn();
    if (line !== undefined) return line;
    const atFoot = group.type.endsWith("footing") && !nextPage;
    if (atFoot) return (this.hasFooting ? this.counter.integer : page.footing) + plus;
    return Math.max(this.counter.integer, page.heading - 1) + plus;
  }

  private firstBodyLine(group: ReportGroup, lines: Line[], page: Required<PageLayout>): number {
    const { line, plus = 1, nextPage } = lines[0];
    const limit = group.type === "control footing" ? page.footing : page.lastDetail;
    const depth = lines.slice(1).reduce((sum, next) => sum + (next.plus ?? 1), 0);
    const start = (): number => {
      const current = this.counter.integer;
      if (line !== undefined) return line;
      return current < page.firstDetail ? page.firstDetail : current + (this.hasBody ? plus : 1);
    };
    const fits = (): boolean =>
      line === undefined ? start() + depth <= limit : this.counter.integer < line;
    if (this.hasBody ? nextPage || !fits() : line !== undefined && !fits()) this.advance();
    if (this.deferredLine > 0) {
      this.counter.set(this.deferredLine);
      this.deferredLine = 0;
      if (!fits()) this.advance();
    }
    return start();
  }

  private advance(): void {
    this.content.present("page footing");
    this.turn();
    this.content.present("page heading");
  }

  private turn(): void {
    const { pageCounter } = this.layout;
    pageCounter.set(pageCounter.integer + 1);
    this.counter.set(0);
    if (this.ejectPending) this.write(1, "");
    this.paperLine = 0;
    this.ejectPending = true;
    this.hasBody = this.hasFooting = false;
  }

  private write(number: number, text: string): void {
    const { code = "" } = this.layout;
    if (!this.begun) {
      this.begun = true;
      // Fresh paper stands at line 1. Reports with codes are told apart, and paged, by their reader.
      if (!this.file.hasPrinted) [this.paperLine, this.ejectPending] = [1, false];
      else this.ejectPending = this.page !== undefined && code === "";
    }
    if (this.ejectPending) {
      this.ejectPending = false;
      this.file.print(number === 1 ? code + text : code, { after: "page" });
      this.paperLine = 1;
      if (number === 1) return;
    }
    this.file.print(code + text, { after: Math.max(0, number - this.paperLine) });
    this.paperLine = Math.max(number, this.paperLine);
  }
}

function isBody({ type }: ReportGroup): boolean {
  return type === "detail" || type.startsWith("control");
}
