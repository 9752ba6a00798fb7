import { bind, initialize, move, type Item } from "../data/index.js";
import { blankLike } from "../data/operations/bind.js";

/** BY VALUE: the parameter has storage of its own, and the argument is moved to it. */
export function bindValue(parameter: Item, argument: Item | undefined): void {
  bind(parameter, argument && blankLike(parameter));
  if (argument) move(argument, parameter);
}

/** Gives a RETURNING item of the Linkage Section its storage for one call. */
export function bindResult(item: Item): void {
  bind(item, blankLike(item));
  initialize(item, undefined, { withFiller: true });
}
