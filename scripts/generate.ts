/** Writes the generated modules. Each ends with a hash of its inputs, and is kept while that holds. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";

interface Input {
  source: string;
  text: string;
}

function read(folder: string, suffix: string): Input[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(suffix) && !/\.(test|generated)\./.test(name))
    .sort()
    .map((name) => `${folder}/${name}`)
    .map((source) => ({ source, text: readFileSync(source, "utf8") }));
}

async function refresh(path: string, inputs: Input[], make: () => Promise<string>): Promise<void> {
  const stamp = `// Inputs: ${createHash("sha256").update(JSON.stringify(inputs)).digest("hex")}\n`;
  if (existsSync(path) && readFileSync(path, "utf8").endsWith(stamp)) return;
  // Renamed into place, so that a test that runs meanwhile never loads half a module.
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, (await make()) + stamp);
  renameSync(draft, path);
}

async function refreshParsers(): Promise<void> {
  const generator = [
    ...read("scripts/grammar", ".ts"),
    ...read("dialects/standard", "encoding.ts"),
  ];
  const shared = read("dialects/standard", ".peggy");
  for (const entry of readdirSync("dialects", { withFileTypes: true })) {
    if (!entry.isDirectory() || entry.name === "standard") continue;
    const folder = `dialects/${entry.name}`;
    const own = read(folder, ".peggy");
    if (own.length === 0) continue;
    await refresh(`${folder}/parser.generated.ts`, [...generator, ...shared, ...own], async () => {
      const { generateParser } = await import("./grammar/parser.js");
      return generateParser(folder, [...shared, ...own]);
    });
  }
}

async function refreshSchema(): Promise<void> {
  const traits = [
    ...read("core/runtime/data", "traits.ts"),
    ...read("core/runtime/files", "traits.ts"),
  ];
  const types = [
    ...read("core/ast", ".ts"),
    ...read("core/diagnostics", "diagnostic.ts"),
    ...traits,
  ];
  await refresh(
    "core/ast/schema.generated.ts",
    [...read("scripts/schema", ".ts"), ...types],
    async () => {
      const { generateSchema } = await import("./schema/schema.js");
      return generateSchema(new Map(types.map(({ source, text }) => [source, text])));
    },
  );
}

try {
  await refreshParsers();
  await refreshSchema();
} catch (thrown) {
  console.error(thrown instanceof Error ? thrown.message : thrown);
  process.exitCode = 1;
}
