// Builds what the benchmark runs, with the commands that a user would type.
import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export function commandOf(name: "cobol2ts" | "cobol-normalize"): string[] {
  return [process.execPath, join(root, "dist/cli", `${name}.js`)];
}

export function run([command, ...args]: string[], folder: string): void {
  execFileSync(command, args, { cwd: folder, stdio: "pipe" });
}

/** Converts and builds a standalone project. Gives the command that starts it. */
export function buildProject(dialect: string, source: string, out: string): string[] {
  run([...commandOf("cobol2ts"), "--dialect", dialect, source, "--out", out], root);
  // The same packages that its own `npm install` would fetch.
  symlinkSync(join(root, "node_modules"), join(out, "node_modules"));
  run(["npm", "run", "build"], out);
  return [process.execPath, join(out, "dist/main.js")];
}

export function emptyFolder(path: string): string {
  rmSync(path, { recursive: true, force: true });
  mkdirSync(path, { recursive: true });
  return path;
}
