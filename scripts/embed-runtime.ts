// Writes the runtime's source as data, so that `convert` can copy it without reading the disk.
import { readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { parse } from "@babel/parser";
import type {
  EmbeddedRuntime,
  RuntimeExport,
  RuntimeModule,
} from "../emit/typescript/project/runtime-copy.js";

type Statement = ReturnType<typeof parse>["program"]["body"][number];

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const versions: Record<string, string> = { ...manifest.dependencies, ...manifest.devDependencies };
const modules: Record<string, RuntimeModule> = {};
const bodies = new Map<string, Statement[]>();

function resolve(from: string, specifier: string): string {
  return posix.join(posix.dirname(from), specifier.replace(/\.js$/, ""));
}

function load(path: string): Statement[] {
  const known = bodies.get(path);
  if (known) return known;
  const text = readFileSync(`core/runtime/${path}.ts`, "utf8");
  const { body } = parse(text, { sourceType: "module", plugins: ["typescript"] }).program;
  // A package that is loaded on first use is named in a call, not in an import.
  const named = [...text.matchAll(/(?:from |(?:import|load)\()"([^".][^"]*)"/g)];
  const packages = [...new Set(named.map(([, name]) => name))].filter((name) => name in versions);
  const module: RuntimeModule = { text, imports: [], typeImports: [], packages };
  bodies.set(path, body);
  modules[path] = module;
  for (const statement of body) {
    if (!("source" in statement) || !statement.source?.value.startsWith(".")) continue;
    const other = resolve(path, statement.source.value);
    if (other === "index") throw new Error(`core/runtime/${path}.ts must not import the index`);
    const onlyTypes =
      ("importKind" in statement && statement.importKind === "type") ||
      ("exportKind" in statement && statement.exportKind === "type");
    (onlyTypes ? module.typeImports : module.imports).push(other);
    load(other);
  }
  return body;
}

/** What a module exports, each name traced to the module that declares it. */
function exportsOf(path: string): RuntimeExport[] {
  return load(path).flatMap((statement): RuntimeExport[] => {
    if (statement.type !== "ExportAllDeclaration" && statement.type !== "ExportNamedDeclaration") {
      return [];
    }
    const onlyTypes = statement.exportKind === "type";
    const inner = statement.source ? exportsOf(resolve(path, statement.source.value)) : [];
    if (statement.type === "ExportAllDeclaration") {
      return inner.map((entry) => ({ ...entry, isType: entry.isType || onlyTypes }));
    }
    if (statement.declaration) {
      const names = declaredNames(statement.declaration);
      return names.map((name) => ({ name, local: name, module: path, isType: onlyTypes }));
    }
    return statement.specifiers.map((specifier) => {
      const { exported } = specifier;
      const name = exported.type === "Identifier" ? exported.name : exported.value;
      const named = specifier.type === "ExportSpecifier" ? specifier : undefined;
      const matches = inner.filter((entry) => entry.name === named?.local.name);
      const origin = matches.find(({ isType }) => !isType) ?? matches[0];
      const isType = onlyTypes || named?.exportKind === "type" || origin?.isType === true;
      return { name, local: origin?.local ?? name, module: origin?.module ?? path, isType };
    });
  });
}

function declaredNames(declaration: Statement): string[] {
  const ids =
    declaration.type === "VariableDeclaration"
      ? declaration.declarations.map(({ id }) => id)
      : ["id" in declaration ? declaration.id : undefined];
  return ids.flatMap((id) => (id?.type === "Identifier" ? [id.name] : []));
}

// A name that is both a type and a value, or has overloads, is exported once.
const exported = new Map<string, RuntimeExport>();
for (const entry of exportsOf("index")) {
  if (exported.get(entry.name)?.isType !== false) exported.set(entry.name, entry);
}
delete modules.index;

const runtime: EmbeddedRuntime = {
  packageName: manifest.name,
  modules,
  exports: [...exported.values()],
  versions: { ...versions, [manifest.name]: `^${manifest.version}` },
};
writeFileSync(
  "emit/typescript/project/runtime.generated.ts",
  `import type { EmbeddedRuntime } from "./runtime-copy.js";\n\n` +
    `export const runtime: EmbeddedRuntime = ${JSON.stringify(runtime, undefined, 1)};\n`,
);
