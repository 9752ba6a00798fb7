/** The lines that MONITOR and DUMP print: a name, then its value. The manual gives no layout. */
import type { DataItem } from "../../../core/analysis/model.js";
import type * as Ast from "../../../core/ast/index.js";
import { rewrite, walk } from "../../../core/ast/walk.js";
import type { Position } from "../../../core/diagnostics/diagnostic.js";
import { compute, move, number, perform, reference } from "../../common/nodes.js";
import { relation, sentence, text, when } from "../../common/nodes.js";
import { impliedEntry, type Supplied } from "../../common/supplied.js";
import type { Parsing } from "../../standard/parsing.js";
import { declared } from "../declared.js";

const lineWidth = 132;
const nameWidth = 31;

export class Listing {
  constructor(
    private readonly program: Ast.Program,
    private readonly p: Parsing,
    private readonly supplied: Supplied,
    /** The program's own printer, and the longest of its records. Without it, one is declared. */
    private readonly printer: { file: string; record: DataItem } | undefined,
  ) {}

  /** Notes each time that the program itself opens or closes the printer. */
  followOwnStatements(): void {
    const name = this.printer?.file;
    const noted = (node: Ast.Open | Ast.Close): Ast.Statement[] | undefined => {
      if (!name || !node.files.some(({ file }) => file.name === name)) return undefined;
      const state = node.kind === "open" ? "OPEN" : "CLOSED";
      return [node, move(state, this.state(name, node.at), node.at)];
    };
    rewrite(this.program.procedure, { open: noted, close: noted });
  }

  /** Prints an elementary item. A number is edited, with its sign and point. */
  item(item: DataItem, use: Ast.Reference): Ast.Statement[] {
    const { at, name } = use;
    if (item.category !== "numeric") return this.line(name, [move(use, this.value(at), at)], at);
    if (item.format.kind !== "float") return this.count(name, use, editedPicture(item));
    const edited = (): Ast.Reference => this.edited("-(13)9.9(5)", at);
    const store: Ast.Compute = {
      ...compute(edited(), use),
      onException: [move("TOO LARGE TO LIST", this.value(at), at)],
      onSuccess: [move(edited(), this.value(at), at)],
    };
    return this.line(name, [store], at);
  }

  count(name: string, counter: Ast.Reference, picture = "-(12)9"): Ast.Statement[] {
    const { at } = counter;
    const edited = (): Ast.Reference => this.edited(picture, at);
    return this.line(name, [move(counter, edited(), at), move(edited(), this.value(at), at)], at);
  }

  private line(name: string, setValue: Ast.Statement[], at: Position): Ast.Statement[] {
    const setName = move(name, reference(this.supplied.name("TRACE-NAME"), at), at);
    return [setName, ...setValue, perform(this.section(at), at)];
  }

  private edited(picture: string, at: Position): Ast.Reference {
    const hint = `TRACE-NUMBER-${picture.match(/(?<=\()\d+/g)?.join("-")}`;
    return this.supplied.item(hint, at, { picture });
  }

  private value(at: Position): Ast.Reference {
    return reference(this.supplied.name("TRACE-VALUE"), at);
  }

  private wholeLine(at: Position): Ast.Reference {
    const part = (hint: string, width: number): Ast.DataEntry =>
      impliedEntry(this.supplied.name(hint), at, { level: 2, picture: `X(${width})` });
    const children = [part("TRACE-NAME", nameWidth), part("TRACE-VALUE", lineWidth - nameWidth)];
    return this.supplied.item("TRACE-LINE", at, { children });
  }

  /** The section that prints a line. It opens the file if need be, as the first line did. */
  private section(at: Position): string {
    const name = this.supplied.name(`PRINT-${this.printer?.file ?? "DIAGNOSTIC"}`);
    const { dormant } = declared(this.p);
    if ([...dormant].some((section) => section.name === name)) return name;
    const fileName = this.printer?.file ?? this.declarePrinter(at);
    const file: Ast.Name = { kind: "name", name: fileName, at };
    const open: Ast.Open = { kind: "open", files: [{ file, mode: "output" }], at };
    const state = (): Ast.Reference => this.state(fileName, at);
    const opening = when(relation(state(), "=", "CLOSED"), open, move("OPEN", state(), at));
    const statements = [opening, ...this.writeLine(at)];
    const paragraphs: Ast.Paragraph[] = [
      { kind: "paragraph", sentences: [sentence(statements, at)], at },
    ];
    dormant.add({ kind: "section", name, paragraphs, at });
    return name;
  }

  private state(file: string, at: Position): Ast.Reference {
    return this.supplied.item(`${file}-STATE`, at, { picture: "X(6)", value: text("CLOSED", at) });
  }

  /** The program may be halfway through a line of its own, which must stay in the record. */
  private writeLine(at: Position): Ast.Statement[] {
    const { printer, supplied } = this;
    const record = (): Ast.Reference =>
      printer?.record.program.refer(printer.record, at) ??
      reference(supplied.name("DIAGNOSTIC-LINE"), at);
    const advancing: Ast.Advancing = { when: this.habit(), by: number(1, at) };
    const from = this.wholeLine(at);
    const write: Ast.Write = { kind: "write", record: record(), from, advancing, at };
    if (!printer) return [write];
    const kept = (): Ast.Reference =>
      supplied.item(`${printer.file}-KEPT`, at, { picture: `X(${printer.record.length})` });
    return [move(record(), kept(), at), write, move(kept(), record(), at)];
  }

  /** Lines that advance the other way than the program's own would print over them. */
  private habit(): Ast.Advancing["when"] {
    const records = this.printer?.record.file?.records.map(({ name }) => name) ?? [];
    let found: Ast.Advancing["when"] | undefined;
    walk(this.program.procedure, {
      write: ({ record, advancing, at }) => {
        if (!records.includes(record.name) || advancing?.by === "page") return;
        found ??= advancing?.when ?? (this.p.optionsAt(at).ANSI74 ? "after" : "before");
      },
    });
    return found ?? "before";
  }

  private declarePrinter(at: Position): string {
    const { program, supplied } = this;
    const name = supplied.name("DIAGNOSTIC-FILE");
    const assign = text(`DIAGNOSTIC/${program.name}`, at);
    const kind = { printer: true, organization: "sequential", access: "sequential" } as const;
    program.environment.files.push({ kind: "file-control", name, assign, ...kind, at });
    const line = impliedEntry(supplied.name("DIAGNOSTIC-LINE"), at, { picture: `X(${lineWidth})` });
    program.data.files.push({ kind: "file-description", name, records: [line], at });
    return name;
  }
}

/** A COMP item holds all that its words can, whatever its picture says. */
function editedPicture({ picture, format, length }: DataItem): string {
  const { digits = 0, scale = 0 } = picture ?? {};
  const held = format.kind === "binary" ? (length > 6 ? 24 : 12) : digits;
  return `-(${Math.max(1, held - scale)})9${scale > 0 ? `.9(${scale})` : ""}`;
}
