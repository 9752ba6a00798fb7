// A migration as a script: survey a folder, keep the trees, and write TypeScript and standard COBOL.
//   npx tsx migrate.ts DIALECT SOURCE-FOLDER OUTPUT-FOLDER
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, parse as parsePath, relative } from "node:path";
import { callGraph, convert, layouts, normalize, parse, saveAst } from "cobol2ts";
import type { CopybookRequest, Diagnostic, OutputFile, Parsed, SourceFile } from "cobol2ts";

const [dialect, from, to] = process.argv.slice(2);
if (to === undefined) throw new Error("give a dialect, a source folder and an output folder");

const names = readdirSync(from).sort();

function read(name: string): SourceFile {
  return { name: join(from, name), content: readFileSync(join(from, name)) };
}

function copybooks({ name }: CopybookRequest): SourceFile | undefined {
  const found = names.find((other) => other.toUpperCase() === `${name.toUpperCase()}.CPY`);
  return found === undefined ? undefined : read(found);
}

function write(folder: string, files: OutputFile[]): void {
  for (const { path, text } of files) {
    mkdirSync(dirname(join(to, folder, path)), { recursive: true });
    writeFileSync(join(to, folder, path), text);
  }
}

function survey(parsed: Parsed[]): void {
  for (const { name, calls, missing } of callGraph(parsed)) {
    const callees = [...calls, ...missing.map((callee) => `${callee} (missing)`)];
    console.log(`${name} calls ${callees.join(", ") || "nothing"}`);
  }
  for (const { unit } of parsed) {
    for (const { program, file, name, size } of unit ? layouts(unit).records : []) {
      if (file) console.log(`${program} has ${name}, ${size} bytes, in ${file}`);
    }
  }
}

function report(output: string, diagnostics: Diagnostic[]): void {
  for (const { at, severity, message } of diagnostics) {
    console.error(`${basename(at.file)}:${at.line}: ${severity} for ${output}: ${message}`);
    if (severity === "error") process.exitCode = 1;
  }
}

const programs = names.filter((name) => /\.(cob|cbl)$/i.test(name));
const parsed = await Promise.all(programs.map((name) => parse(read(name), { dialect, copybooks })));
survey(parsed);
write(
  "trees",
  parsed.flatMap(({ file, unit }) =>
    unit ? { path: `${parsePath(file).name}.json`, text: saveAst(unit) } : [],
  ),
);

const typescript = await convert(parsed, { sourceRoot: relative(join(to, "typescript"), ".") });
write("typescript", typescript.files);
report("TypeScript", typescript.diagnostics);

const cobol = await normalize(parsed);
write("cobol", cobol.files);
report("COBOL-85", cobol.diagnostics);
