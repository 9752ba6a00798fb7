export { Dispatcher, perform, type Steps } from "./dispatcher.js";
export { unalteredGoTo } from "./faults.js";
export { searchAll } from "./search-all.js";
export { switchedOn } from "./debugging.js";
export { restartable, restartWith } from "./restartable.js";
