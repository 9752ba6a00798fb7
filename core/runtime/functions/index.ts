export * from "./arithmetic.js";
export * from "./calendar.js";
export * from "./characters.js";
export * from "./clock.js";
export * from "./date-formats.js";
export * from "./number-text.js";
export * from "./statistics.js";
export * from "./transcendental.js";
