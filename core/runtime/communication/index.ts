export { InputQueue, OutputQueue, TerminalQueue } from "./descriptions.js";
export { LocalQueues } from "./local-queues.js";
export type { Message, MessageQueues, MessageSegment } from "./port.js";
