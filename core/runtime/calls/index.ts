export { bindResult, bindValue } from "./parameters.js";
export { Pointers } from "./pointers.js";
