export { countIn, replaceIn, tally, tallyAndReplace, translate } from "./inspect.js";
export { joinInto, upTo } from "./join.js";
export { piece, runOf, splitInto } from "./split.js";
