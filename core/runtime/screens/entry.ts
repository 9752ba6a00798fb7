import { editingAliases } from "./editor.js";
import type { Ending } from "./ending.js";
import type { InputField } from "./input-field.js";
import type { Keyboard } from "./keyboard.js";
import { isCharacter, type Key } from "./keys.js";
import type { Session } from "./session.js";

const forwardKeys = ["tab", "down", "right"];
const backwardKeys = ["backtab", "up", "left", "backspace"];

/** The user's visit to the fields of one ACCEPT, up to the key that ends it. */
export class Entry {
  private current = 0;

  constructor(
    private readonly session: Session,
    private readonly fields: InputField[],
    private readonly rules: Ending,
  ) {}

  get field(): InputField | undefined {
    return this.fields[this.current];
  }

  run(): Key {
    const { keyboard } = this.session;
    return keyboard ? keyboard.capturing(() => this.typed(keyboard)) : this.scripted();
  }

  private typed(keyboard: Keyboard): Key {
    const { session, fields, rules } = this;
    for (const field of fields) field.paint(false);
    const { cursor } = rules;
    const places = fields.map((field) => cursor && field.placeOf(cursor));
    const pointedAt = places.findIndex((place) => place !== undefined);
    this.visit(Math.max(0, pointedAt), places[pointedAt]);
    for (;;) {
      this.field?.paint(true);
      session.canvas.flush();
      const key = keyboard.next(rules.timeout);
      session.eraseTransients();
      const ending = this.press(key);
      if (ending) return ending;
    }
  }

  /** Gives the key that ends the entry, once there is one. */
  private press(key: Key): Key | undefined {
    const { field } = this;
    if (key.sent === "") return key;
    if (isCharacter(key)) return field ? this.type(field, key) : key;
    const effect = this.rules.effect(key, field);
    if (effect === "ends" || effect === "abandons") return key;
    if (effect === "disabled") return this.refuse();
    if (key.name === "enter") {
      const unfinished = this.fields.findIndex(({ objection }) => objection);
      if (unfinished < 0) return key;
      if (unfinished !== this.current) this.visit(unfinished);
      return this.refuse();
    }
    const name = editingAliases[key.name] ?? key.name;
    if (field?.editor.edit(name)) {
      field.touched = true;
      return undefined;
    }
    if (effect === "ends on leaving") return key;
    const step = forwardKeys.includes(name) ? 1 : backwardKeys.includes(name) ? -1 : 0;
    const next = name === "home" ? 0 : this.current + step;
    if (next === this.current || !this.fields[next] || field?.objection) return this.refuse();
    this.visit(next);
    return undefined;
  }

  private type(field: InputField, key: Key): Key | undefined {
    if (!field.editor.type(key.name)) return this.refuse();
    field.touched = true;
    if (!field.item.auto || !field.editor.isFinished) return undefined;
    if (this.current === this.fields.length - 1) {
      return this.press({ name: "enter", sent: key.sent }) && { name: "auto", sent: "" };
    }
    this.visit(this.current + 1);
    return undefined;
  }

  private visit(index: number, place?: number): void {
    this.field?.paint(false);
    this.current = index;
    this.field?.editor.enter(place);
  }

  private refuse(): undefined {
    this.session.bell();
    return undefined;
  }

  /** A line for each field. An empty one leaves the field as it is; a wrong one is asked again. */
  private scripted(): Key {
    const { session, fields } = this;
    for (;;) {
      const { field } = this;
      const { text, key } = session.readScript();
      session.eraseTransients();
      if (field && text !== "" && !field.editor.fill(text)) {
        session.complain(
          `"${text}" does not fit the field at line ${field.start.line}, column ${field.start.column}`,
        );
        field.editor.edit("clear");
        continue;
      }
      if (field && text !== "") field.touched = true;
      const effect = key.name === "enter" ? undefined : this.rules.effect(key, field);
      if (key.sent === "" || (effect && effect !== "disabled")) return key;
      const objection =
        key.name === "enter" || key.name === "tab"
          ? field?.objection
          : `<${key.name}> does nothing here`;
      if (objection) session.complain(objection);
      else if (this.current >= fields.length - 1) return { name: "enter", sent: "\r" };
      else this.current++;
    }
  }
}
