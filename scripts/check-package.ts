// Installs the last commit as a user would, from a tarball and from a git URL, and tries each.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { scriptsOf } from "../corpus/doc-examples.js";

const example = resolve("corpus/examples/b6700");
const scratch = mkdtempSync(join(tmpdir(), "cobol2ts-package-"));
const quietly = ["--no-audit", "--no-fund", "--prefer-offline"];

function run(folder: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
}

function expect(what: string, actual: string, expected: string): void {
  const trimmed = (text: string): string => text.replace(/ +$/gm, "");
  if (trimmed(actual) !== trimmed(expected)) throw new Error(`${what} printed:\n${actual}`);
}

/** From a clone, so that packing does not rebuild this checkout. */
function packed(): string {
  const clone = join(scratch, "clone");
  run(scratch, "git", "clone", "--quiet", resolve("."), clone);
  run(clone, "npm", "pack", "--pack-destination", scratch);
  const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
  return join(scratch, `${name}-${version}.tgz`);
}

function tryCommands(folder: string): void {
  const command = (name: string, ...args: string[]): string =>
    run(folder, join("node_modules/.bin", name), ...args);
  const expected = readFileSync(join(example, "expected/stdout.txt"), "utf8");
  expect("cobol2ts run", command("cobol2ts", "run", "--dialect", "b6700", "src"), expected);

  const project = join(folder, "converted");
  command("cobol2ts", "--dialect", "b6700", "src", "--out", project, "--report");
  run(project, "npm", "install", ...quietly);
  run(project, "npm", "run", "build");
  expect("the converted project", run(project, "node", "dist/main.js"), expected);

  command("cobol-normalize", "--dialect", "b6700", "src", "--out", "standard");
  expect(
    "the normalized programs",
    command("cobol2ts", "run", "--dialect", "ansi", "standard"),
    expected,
  );
  command("cobol-verify", example);
}

/** The manual's examples, against the installed declarations. */
function tryLibrary(folder: string): void {
  const scripts = scriptsOf("docs/library.md");
  for (const { name, code } of scripts) writeFileSync(join(folder, name), code);
  cpSync("corpus/examples/migrate.ts", join(folder, "migrate.ts"));
  for (const { name, output } of scripts) {
    if (output !== undefined)
      expect(name, run(folder, resolve("node_modules/.bin/tsx"), name), output);
  }
  const options = ["--noEmit", "--strict", "--module", "nodenext", "--types", "node"];
  const files = ["migrate.ts", ...scripts.map(({ name }) => name)];
  const types = ["--typeRoots", resolve("node_modules/@types")];
  run(folder, resolve("node_modules/.bin/tsc"), ...options, ...types, ...files);
}

function tryInstall(name: string, specifier: string): void {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", "install", ...quietly, specifier);
  if (existsSync(join(folder, "node_modules/peggy"))) throw new Error("build tools were installed");
  cpSync(join(example, "src"), join(folder, "src"), { recursive: true });
  tryCommands(folder);
  tryLibrary(folder);
  console.log(`ok   the package, installed from its ${name}`);
}

try {
  tryInstall("tarball", packed());
  tryInstall("repository", `git+${pathToFileURL(join(scratch, "clone"))}`);
} catch (thrown) {
  const { message, stdout = "" } = thrown as Error & { stdout?: string };
  console.error(`FAIL the package: ${message}\n${stdout}`);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
