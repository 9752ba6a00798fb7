import { editedItem } from "../edited-pictures.js";
import { fitted } from "../model/numbers.js";
import { anyCapacity, numberOperand, uses } from "../operands.js";
import { movedTo, receive } from "../receivers.js";
import type { Snippet } from "../snippet.js";

/** Moves numbers to an edited item, and now and then back out of it. */
export function editing(snippet: Snippet): void {
  const { dice } = snippet;
  const to = editedItem(snippet);
  const alike = { ...to.editing, signed: true };
  const capacities = dice.several(1, 3, () => (dice.percent(60) ? alike : anyCapacity(snippet)));
  for (const { digits, scale, signed } of capacities) {
    const from = numberOperand(snippet, { digits, scale, signed });
    uses(snippet, from);
    snippet.check(`MOVE ${from.name} TO ${to.name}`, [receive(snippet, to, from.value)]);
    if (dice.percent(80)) continue;
    const [back, sight] = movedTo(snippet, fitted(from.value, to.editing).value);
    snippet.mayDepart("de-editing", /DB|[0V]/.test(to.editing.symbols.join("")));
    snippet.check(`MOVE ${to.name} TO ${back.name}`, [sight]);
  }
}
