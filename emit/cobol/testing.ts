// What the normalizer's tests share.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as assert from "uvu/assert";
import {
  compileWithGnuCobol,
  hasGnuCobol,
  runWithGnuCobol,
} from "../../corpus/harness/gnucobol.js";
import { saveNormalized } from "../../corpus/ways/normalized.js";
import { type RunOptions, runCobol, type Sources } from "../../corpus/testing.js";
import { type Normalization, normalize, type NormalizeOptions } from "../../index.js";

type Options = NormalizeOptions & RunOptions;

/** Sources named `*.cpy` are copybooks. */
export function normalized(sources: Sources, options: Options = {}): Promise<Normalization> {
  const entries = Object.entries(typeof sources === "string" ? { "main.cob": sources } : sources);
  const files = entries.map(([name, content]) => ({ name, content }));
  const books = files.filter(({ name }) => name.endsWith(".cpy"));
  return normalize(
    files.filter((file) => !books.includes(file)),
    {
      dialect: "ansi",
      copybooks: ({ name }) =>
        books.find((book) => book.name.toUpperCase() === `${name}.CPY`.toUpperCase()),
      ...options,
    },
  );
}

export function textsOf({ files }: Normalization): Record<string, string> {
  return Object.fromEntries(files.map(({ path, text }) => [path, text]));
}

export function errorsOf({ diagnostics }: Normalization): string[] {
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ at, message }) => `${at.line}: ${message}`);
}

/** Normalizes, and checks that the output is stable and prints what the source does, under GnuCOBOL too. */
export async function sameAfterNormalizing(
  sources: Sources,
  options: Options,
): Promise<{ texts: Record<string, string>; stdout: string }> {
  const { std, outputFormat, stdin, steps, files, main = "MAIN" } = options;
  const result = await normalized(sources, options);
  assert.equal(errorsOf(result), []);
  const texts = textsOf(result);
  assert.equal(textsOf(await normalized(texts, { std, outputFormat })), texts);
  const before = await runCobol(sources, { ...options, main });
  const after = await runCobol(texts, { stdin, steps, files, main });
  const lines = (text: string): string => text.replaceAll(/ +$/gm, "");
  assert.ok(before.stdout, before.stderr);
  assert.is(lines(after.stdout), lines(before.stdout), after.stderr);
  assert.is(after.exitCode, before.exitCode, after.stderr);
  if (hasGnuCobol() && !steps && !files) {
    const compiled = underGnuCobol(result, main, options);
    assert.is(lines(compiled.stdout), lines(before.stdout), compiled.stderr);
    assert.is(compiled.exitCode, before.exitCode, compiled.stderr);
  }
  return { texts, stdout: lines(after.stdout) };
}

function underGnuCobol(
  { files }: Normalization,
  main: string,
  { std, outputFormat = "fixed", stdin = "" }: Options,
): { stdout: string; stderr: string; exitCode: number } {
  const buildFolder = mkdtempSync(join(tmpdir(), "cobol-normalized-"));
  try {
    const paths = saveNormalized(files, buildFolder).map(({ path }) => path);
    const flags = [std === "2014" ? "-std=cobol2014" : "-std=cobol85", `-${outputFormat}`];
    const refusal = compileWithGnuCobol(paths, flags, buildFolder);
    assert.not(refusal, refusal);
    const place = { buildFolder, workFolder: buildFolder };
    const run = runWithGnuCobol(main, { ...place, stdin: Buffer.from(stdin), seconds: 30 });
    return { ...run, stdout: Buffer.from(run.stdout).toString("latin1") };
  } finally {
    rmSync(buildFolder, { recursive: true, force: true });
  }
}

/** A program in fixed format, from SELECT entries, an FD, data entries and statements, in that order. */
export function completed(fragment: string, name = "MAIN"): string {
  const lines = fragment.trimEnd().split("\n");
  const isEntry = (line: string): boolean =>
    /^\s*(\d\d |FD |SD |SELECT |COPY |[A-Z-]+ SECTION\.$)/.test(line) &&
    !/^[A-Z-]*(MAIN|PART|ERROR)[A-Z-]* SECTION/.test(line);
  const lastEntry = lines.findLastIndex(isEntry);
  const dataEnd =
    lastEntry < 0
      ? 0
      : lastEntry + lines.slice(lastEntry).findIndex((line) => line.endsWith(".")) + 1;
  const dataStart = Math.max(
    0,
    lines.findIndex((line) => /^(\d\d |FD |SD |COPY |[A-Z-]+ SECTION)/.test(line)),
  );
  const [selects, data] = [lines.slice(0, dataStart), lines.slice(dataStart, dataEnd)];
  const section = /^[FS]D /.test(data[0] ?? "")
    ? ["FILE SECTION."]
    : data[0]?.includes("SECTION")
      ? []
      : ["WORKING-STORAGE SECTION."];
  const procedure = lines.slice(dataEnd);
  return [
    "IDENTIFICATION DIVISION.",
    `PROGRAM-ID. ${name}.`,
    "ENVIRONMENT DIVISION.",
    ...(selects.length > 0 && lastEntry >= 0
      ? ["INPUT-OUTPUT SECTION.", "FILE-CONTROL.", ...selects.map((line) => `    ${line}`)]
      : []),
    "DATA DIVISION.",
    ...section,
    ...data,
    ...(procedure[0].startsWith("PROCEDURE") ? [] : ["PROCEDURE DIVISION."]),
    ...(procedure[0].startsWith(" ") ? ["MAIN-LINE."] : []),
    ...procedure,
  ]
    .map((line) => (line.startsWith("*") ? `      ${line}\n` : `       ${line}\n`))
    .join("");
}
