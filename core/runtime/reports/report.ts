import { type Decimal, type Field, fieldOf, move } from "../data/index.js";
import { RuntimeFault } from "../fault.js";
import type { PrintFile } from "../files/index.js";
import type { Program } from "../program.js";
import { pictureField } from "../text/picture-field.js";
import type { Column, Line, ReportGroup, ReportLayout } from "./layout.js";
import { Pages } from "./pages.js";
import { Totals } from "./totals.js";

type ControlValue = Decimal | string;

/** Prints a report from its layout: the program gives the details, and all else follows. */
export class Report<GroupName extends string = string> {
  private readonly groups: ReportGroup[];
  private readonly controls: Field[];
  /** The names of the controls, after `undefined` for the report as a whole. */
  private readonly levels: (string | undefined)[];
  private readonly totals: Totals;
  private readonly editors = new Map<Column, Field>();
  /** The details whose `firstOnly` columns are already on this page, for this control group. */
  private readonly introduced = new Set<ReportGroup>();
  private pages: Pages | undefined;
  /** The controls as the last detail had them. */
  private previous: ControlValue[] | undefined;
  private suppressed = false;

  constructor(
    private readonly program: Program,
    private readonly file: PrintFile,
    private readonly layout: ReportLayout<GroupName>,
  ) {
    this.groups = Object.values(layout.groups);
    this.controls = Object.values(layout.controls ?? {}).map((item) => fieldOf(item));
    this.levels = [undefined, ...Object.keys(layout.controls ?? {})];
    this.totals = new Totals(this.groups);
  }

  initiate(): void {
    if (this.pages) throw new RuntimeFault("report-state", "the report is already initiated");
    this.previous = undefined;
    this.introduced.clear();
    this.totals.resetAll();
    this.pages = new Pages(this.file, this.layout, {
      present: (type) => {
        this.introduced.clear();
        this.present(this.group(type));
      },
      render: (line) => this.render(line),
    });
  }

  /** Prints a detail, after the footings and headings that it makes due. */
  generate(detail: GroupName): void {
    this.count(detail);
    this.present(this.layout.groups[detail]);
  }

  /** Counts a detail without printing it. */
  summarize(): void {
    const details = Object.entries<ReportGroup>(this.layout.groups).filter(
      ([, { type }]) => type === "detail",
    );
    const [name, group] = details.length === 1 ? details[0] : [];
    this.count(name);
    group?.before?.();
  }

  terminate(): void {
    this.active();
    if (this.previous) {
      this.withControls(this.previous, () => {
        this.footings(0);
        this.present(this.group("page footing"));
        this.present(this.group("report footing"));
      });
    }
    this.pages = undefined;
  }

  /** Keeps the group that is about to be printed off the page, this once. */
  suppress(): void {
    this.suppressed = true;
  }

  private active(): Pages {
    if (!this.pages) throw new RuntimeFault("report-state", "the report is not initiated");
    return this.pages;
  }

  private count(detail: string | undefined): void {
    this.active();
    const { previous } = this;
    const current = this.controls.map(controlValue);
    this.previous = current;
    if (previous) {
      const level = current.findIndex((value, place) => differ(value, previous[place])) + 1;
      if (level > 0) {
        this.withControls(previous, () => this.footings(level));
        this.headings(level);
      }
    } else {
      this.present(this.group("report heading"));
      this.present(this.group("page heading"));
      this.headings(0);
    }
    this.totals.addDetail(detail);
  }

  private headings(broken: number): void {
    this.introduced.clear();
    for (const control of this.levels.slice(broken)) {
      this.present(this.group("control heading", control));
    }
  }

  private footings(broken: number): void {
    for (let level = this.levels.length - 1; level >= broken; level--) {
      const footing = this.group("control footing", this.levels[level]);
      if (footing) this.totals.addFooting(footing);
      this.present(footing, level === broken);
      this.totals.reset(this.levels[level]);
    }
  }

  /** Footings describe the group that has ended, so they see its control values. */
  private withControls(values: ControlValue[], step: () => void): void {
    const current = this.controls.map(controlValue);
    this.controls.forEach((control, place) => restore(control, values[place]));
    step();
    this.controls.forEach((control, place) => restore(control, current[place]));
  }

  private group(type: ReportGroup["type"], control?: string): ReportGroup | undefined {
    return this.groups.find((group) => group.type === type && group.control === control);
  }

  private present(group: ReportGroup | undefined, spaced: boolean = true): void {
    if (!group) return;
    this.suppressed = false;
    group.before?.();
    if (this.suppressed) return;
    this.active().print(group, spaced);
    this.introduced.add(group);
  }

  private render(line: Line): string {
    let text = "";
    for (const column of line.columns) {
      if (column.firstOnly && this.isIntroduced(line)) continue;
      const content = this.contentOf(column);
      const start = column.column - 1;
      text = text.padEnd(start).slice(0, start) + content + text.slice(start + content.length);
    }
    return text;
  }

  private isIntroduced(line: Line): boolean {
    return [...this.introduced].some(({ lines }) => lines?.includes(line));
  }

  private contentOf(column: Column): string {
    if ("text" in column) return column.text;
    const editor = this.editors.get(column) ?? pictureField(this.program.machine, column);
    this.editors.set(column, editor);
    move(typeof column.source === "function" ? column.source() : column.source, editor);
    return editor.text;
  }
}

function controlValue(control: Field): ControlValue {
  return control.category === "numeric" ? control.value : control.text;
}

function differ(a: ControlValue, b: ControlValue): boolean {
  return typeof a === "string" || typeof b === "string" ? a !== b : !a.eq(b);
}

function restore(control: Field, value: ControlValue): void {
  if (!differ(controlValue(control), value)) return;
  if (typeof value === "string") control.overwrite(value);
  else control.set(value);
}
