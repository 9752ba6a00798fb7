export type { FileSystem } from "./file-system.js";
export { memoryFileSystem, type MemoryFileSystem } from "./memory-file-system.js";
export { nodeFileSystem } from "./node-file-system.js";
