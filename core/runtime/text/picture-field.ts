import { decimal, edited, type Field, type Machine, text } from "../data/index.js";
import { parsePicture } from "../data/layout/index.js";

/** How a value is laid out on a page or a screen. */
export interface Editing {
  picture: string;
  blankWhenZero?: boolean;
  justified?: boolean;
  sign?: "leading" | "trailing" | "leading separate" | "trailing separate";
}

/** A field of its own: move a value to it, and its text is the value as edited. */
export function pictureField(machine: Machine, editing: Editing): Field {
  const { picture, blankWhenZero, justified, sign } = editing;
  const { category } = parsePicture(picture, machine.traits);
  if (!category.startsWith("numeric")) {
    return machine.fields({ shown: text(picture, { justified }) }).$.shown;
  }
  if (category === "numeric" && !blankWhenZero) {
    return machine.fields({ shown: decimal(picture, { sign }) }).$.shown;
  }
  return machine.fields({ shown: edited(picture, { blankWhenZero }) }).$.shown;
}
