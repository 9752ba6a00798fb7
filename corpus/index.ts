// The equivalence harness as a library: `import { verify } from "cobol2ts/verify"`.
export type { CaseResult, CoveragePoint, Difference, Skip } from "./results.js";
export type { Verification, WayName, WayResult } from "./results.js";
export { initCase, type InitOptions } from "./init.js";
export { toJUnit } from "./junit.js";
export { verify, type VerifyOptions } from "./verify.js";
