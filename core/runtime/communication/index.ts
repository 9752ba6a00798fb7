export { InputQueue, OutputQueue, TerminalQueue } from "./descriptions.js";
export type { Message, MessageQueues, MessageSegment } from "./port.js";
