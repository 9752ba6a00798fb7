// A first look: converts the Burroughs example to a project in out/, builds it and runs it.
import { execSync } from "node:child_process";

function step(command: string, folder = "."): void {
  console.log(`\n$ ${command}`);
  execSync(command, { cwd: folder, stdio: "inherit" });
}

step("node dist/cli/cobol2ts.js --dialect b6700 corpus/examples/b6700/src --out out/savings");
// npm finds the compiler in this checkout, so the project needs no install of its own here.
step("npm run --silent build", "out/savings");
step("node dist/main.js", "out/savings");
console.log("\nThe TypeScript is in out/savings/src/savings.ts.");
