export { Dispatcher, perform, type Steps } from "./dispatcher.js";
export { unalteredGoTo } from "./faults.js";
export { search, searchAll, searchAllBy } from "./search.js";
export { switchedOn } from "./debugging.js";
export { restartable, restartWith } from "./restartable.js";
