export { acceptLine } from "./accept-line.js";
export { Form } from "./items.js";
export { Screen } from "./screen.js";
export type { Terminal } from "./terminal.js";
