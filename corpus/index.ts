// The equivalence harness as a library: `import { verify } from "cobol2ts/verify"`.
export type { CaseResult, CoveragePoint, Difference, Skip } from "./harness/results.js";
export type { Verification, WayName, WayResult } from "./harness/results.js";
export { initCase, type InitOptions } from "./harness/init.js";
export { toJUnit } from "./harness/junit.js";
export { verify, type VerifyOptions } from "./harness/verify.js";
