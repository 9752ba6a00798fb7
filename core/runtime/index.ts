export * from "./arithmetic.js";
export * from "./console.js";
export * from "./data/index.js";
export * from "./fault.js";
export * from "./files/index.js";
export * from "./flow/index.js";
export type { Host, Port, ServiceArgument, ServiceRequest } from "./host.js";
export * from "./program.js";
export * from "./run-unit.js";
