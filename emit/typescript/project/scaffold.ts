import type { OutputFile } from "./format.js";

const buildTools = ["@types/node", "esbuild", "typescript"];

/** The files that make a folder of modules a project that installs, builds and runs. */
export function scaffold(packages: string[], versions: Record<string, string>): OutputFile[] {
  const pinned = (names: string[]): Record<string, string> =>
    Object.fromEntries(names.map((name) => [name, versions[name]]));
  return [
    jsonFile("package.json", {
      name: "converted-cobol",
      private: true,
      type: "module",
      engines: { node: ">=20" },
      scripts: { build: "tsc --emitDeclarationOnly && node build.js", start: "node dist/main.js" },
      ...(packages.length > 0 ? { dependencies: pinned(packages) } : {}),
      devDependencies: pinned(buildTools),
    }),
    jsonFile("tsconfig.json", {
      compilerOptions: {
        target: "es2023",
        lib: ["es2023"],
        module: "nodenext",
        types: ["node"],
        strict: true,
        // Fields that are never `undefined` for a moment let V8 keep numbers unboxed.
        useDefineForClassFields: false,
        noImplicitOverride: true,
        verbatimModuleSyntax: true,
        skipLibCheck: true,
        declaration: true,
        sourceMap: true,
        rootDir: ".",
        outDir: "dist",
      },
      include: ["main.ts", "src", "runtime"],
    }),
    { path: "main.ts", text: `// Builds to dist/main.js.\nimport "./src/main.js";\n` },
    { path: "build.js", text: buildScript },
    { path: ".gitignore", text: "node_modules/\ndist/\nreport/\n" },
  ];
}

export function jsonFile(path: string, value: unknown): OutputFile {
  return { path, text: `${JSON.stringify(value, undefined, 2)}\n` };
}

const buildScript = String.raw`// Bundles the runtime, so that a program starts quickly, and composes the source maps, so that
// stack traces and debuggers show COBOL lines.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

/** A file that was edited no longer fits its map, and is shown as TypeScript. */
function withoutStaleMap({ path }) {
  if (!existsSync(path + ".map")) return undefined;
  const text = readFileSync(path, "utf8").replaceAll("\r", "");
  const map = JSON.parse(readFileSync(path + ".map", "utf8"));
  if (map.x_sha256 === createHash("sha256").update(text).digest("hex")) return undefined;
  return { loader: "ts", contents: text.replace(/^\/\/# sourceMappingURL=.*/m, "") };
}

// Each further file that a program loads slows its start, so src/main.ts gets none of its own.
const modules = readdirSync("src", { recursive: true })
  .filter((path) => path.endsWith(".ts") && path !== "main.ts")
  .map((path) => "src/" + path);

rmSync("dist/chunks", { recursive: true, force: true });
await build({
  entryPoints: ["main.ts", "runtime/index.ts", ...modules],
  outdir: "dist",
  chunkNames: "chunks/[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  minifyWhitespace: true,
  sourcemap: true,
  logLevel: "error",
  plugins: [{ name: "maps", setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, withoutStaleMap) }],
});
`;
