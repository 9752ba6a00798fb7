import {
  FINISH,
  isEnd,
  LEAVE,
  paragraphAt,
  type Place,
} from "../../../core/analysis/flow/places.js";
import type { ParagraphSpan, ProgramModel } from "../../../core/analysis/model.js";
import { identifierFor, withoutSequence } from "../spelling.js";
import { placeOf } from "./jumps.js";

/** What places are called: in COBOL, in strings that say where to go, and in labels. */
export class PlaceNames {
  private readonly labels = new Map<Place, string>([
    [LEAVE, "leave"],
    [FINISH, "exitProgram"],
  ]);
  private readonly taken = new Set(this.labels.values());

  constructor(private readonly model: ProgramModel) {}

  /** The paragraph's name, or for want of one that of its ENTRY or its section. */
  title(paragraph: number): string {
    const { node, section } = this.model.paragraphs[paragraph];
    const opening = node.sentences.at(0)?.statements.at(0);
    return node.name ?? (opening?.kind === "entry" ? opening.name : section.name) ?? "MAIN";
  }

  /** The name of the section, where the range is all of it. */
  sectionOf({ first, last }: ParagraphSpan): string | undefined {
    const { node, section } = this.model.paragraphs[first];
    const whole = section.paragraphs[0] === node && last - first + 1 === section.paragraphs.length;
    return whole ? section.name : undefined;
  }

  range(span: ParagraphSpan): string {
    if (span.first === span.last) return this.title(span.first);
    return this.sectionOf(span) ?? `${this.title(span.first)} THRU ${this.title(span.last)}`;
  }

  /** As a COBOL word, to make a method's name from. */
  word(place: Place): string {
    return (isEnd(place) ? "END-OF-" : "") + this.title(paragraphAt(place));
  }

  /** The same, but a section lends its name to a first paragraph that has only a number. */
  methodWord(place: Place): string {
    const { node, section } = this.model.paragraphs[paragraphAt(place)];
    const opens = !isEnd(place) && section.paragraphs[0] === node;
    const word = this.word(place);
    return opens && section.name && !/\p{L}{2}/u.test(word) ? section.name : word;
  }

  label(place: Place): string {
    const known = this.labels.get(place);
    if (known) return known;
    const word = this.word(place);
    const section = this.model.paragraphs[paragraphAt(place)].section.name ?? "";
    const spellings = [withoutSequence(word), word, `${section}-${word}`]
      .filter((spelling, index) => index > 0 || /^\p{L}/u.test(spelling))
      .map((spelling) => identifierFor(spelling, "paragraph"));
    const label = spellings.find((name) => !this.taken.has(name)) ?? `${spellings[0]}_${place}`;
    this.labels.set(place, label);
    this.taken.add(label);
    return label;
  }

  /** Spells a label of `jumps.ts`: `toReject` for a block, `nextCardLoop` for a loop. */
  spell(label: string): string {
    const place = placeOf(label.replace(/^loop@/, "@"));
    if (place === undefined) return label.replace(/#.*/, "");
    const name = paragraphAt(place) < this.model.paragraphs.length ? this.label(place) : "dispatch";
    const capitalized = name[0].toUpperCase() + name.slice(1);
    return label.startsWith("@") ? `to${capitalized}` : `${name}Loop`;
  }
}
