import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { error, Refusal } from "../../core/diagnostics/diagnostic.js";
import type { CopybookRequest, CopybookResolver } from "../../core/source/index.js";
import { filesUnder, isHousekeeping, isInside, kindOf, withSlashes } from "./folders.js";
import { roleOf } from "./file-role.js";

const outsideFolders = error("copy-outside-folders", (path: string) => ({
  message: `${path} is outside the source and copy folders`,
  hint: "to allow it, name its folder with --copy-dir",
}));

const ambiguous = error("ambiguous-copybook", (name: string, paths: string[]) => ({
  message: `the copybook ${name} could be any of ${paths.join(", ")}`,
  hint: "give its full name, or name the right folder with --copy-dir",
}));

/** The folders in which COPY may read, in the order that they are searched. */
export interface CopyFolder {
  path: string;
  /** Whether a copybook is also looked for in every folder below. */
  deep: boolean;
}

/** Finds copybooks on disk. It remembers what folders hold, so one serves a whole conversion. */
export class CopybookFinder {
  private readonly listings = new Map<string, Map<string, string[]>>();
  private readonly trees = new Map<string, Map<string, string[]>>();

  resolver(folders: readonly CopyFolder[]): CopybookResolver {
    return (request) => {
      const path = this.find(request, folders);
      if (path === undefined) return undefined;
      const real = realpathSync(path);
      if (!folders.some((folder) => isInside(realpathSync(folder.path), real))) {
        throw new Refusal(outsideFolders(request.from, path));
      }
      return { name: withSlashes(path), content: readFileSync(real) };
    };
  }

  /** The names by which COPY could find the files in the folders, in upper case. */
  namesIn(folders: readonly CopyFolder[]): string[] {
    const indexes = folders.map(({ path, deep }) => (deep ? this.tree(path) : this.listing(path)));
    return indexes.flatMap((index) => [...index.keys()]).map((name) => name.toUpperCase());
  }

  private find(request: CopybookRequest, folders: readonly CopyFolder[]): string | undefined {
    const near = [dirname(request.from.file), ...folders.map(({ path }) => path)];
    const names = spellings(request);
    const bare = names.map((name) => basename(name));
    const inNear = (name: string): string[][] => near.map((folder) => this.matches(folder, name));
    const below = (name: string): string[][] =>
      folders.filter(({ deep }) => deep).map(({ path }) => this.below(path, name));
    const places = [
      () => names.flatMap(inNear),
      () => names.flatMap(below),
      // The folders and libraries of the old machine are seldom kept.
      () => bare.flatMap(inNear),
      () => bare.flatMap(below),
    ];
    for (const candidates of places) {
      const found = choose(candidates(), request);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /** The files that a name stands for in a folder, in any case and with any extension. */
  private matches(folder: string, name: string): string[] {
    const parts = name.split("/");
    let paths = [name.startsWith("/") ? "/" : folder];
    for (const part of parts.filter(Boolean)) {
      paths = paths.flatMap((path) =>
        /^\.\.?$/.test(part)
          ? join(path, part)
          : (this.listing(path).get(part.toLowerCase()) ?? []),
      );
    }
    return paths.filter((path) => kindOf(path) === "file");
  }

  private below(folder: string, name: string): string[] {
    const parent = dirname(`/${name}`).toLowerCase().replace(/^\/$/, "");
    return (this.tree(folder).get(basename(name).toLowerCase()) ?? []).filter((path) =>
      withSlashes(dirname(`/${relative(folder, path)}`))
        .toLowerCase()
        .endsWith(parent),
    );
  }

  private tree(folder: string): Map<string, string[]> {
    const tree =
      this.trees.get(folder) ?? byStem(filesUnder(folder, (_, entry) => isHousekeeping(entry)));
    this.trees.set(folder, tree);
    return tree;
  }

  private listing(folder: string): Map<string, string[]> {
    const known = this.listings.get(folder);
    if (known) return known;
    const names = kindOf(folder) === "folder" ? readdirSync(folder).sort() : [];
    const listing = byStem(names.map((name) => join(folder, name)));
    this.listings.set(folder, listing);
    return listing;
  }
}

/** Lists `a/B.incl.cobol` under `b.incl.cobol`, `b.incl` and `b`. */
function byStem(paths: readonly string[]): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const path of paths) {
    const name = basename(path).toLowerCase();
    const ends = [...name.matchAll(/(?<=.)[.:;]|$/g)].map((match) => match.index);
    for (const stem of ends.map((end) => name.slice(0, end))) {
      index.set(stem, [...(index.get(stem) ?? []), path]);
    }
  }
  return index;
}

/** The name as a path, then as it is commonly written once it has left its machine. */
function spellings({ name, library }: CopybookRequest): string[] {
  const path = (library ? `${library}/${name}` : name).replaceAll("\\", "/");
  const exported = path
    .replace(/^.*[\])]|;\d*$| ON \w+\.?$|\.$/g, "")
    .replaceAll(">", "/")
    .trim();
  const joined = ["_", "-", "."].map((separator) => exported.replaceAll("/", separator));
  const colons = [".", "/"].map((separator) => exported.replaceAll(":", separator));
  return [...new Set([path, exported, ...colons, ...joined])].filter(Boolean);
}

/** The dialect's extensions are tried in every place before any other extension is. */
function choose(places: string[][], request: CopybookRequest): string | undefined {
  const others = places.map((paths) =>
    likeliest(paths.filter((path) => resolve(path) !== resolve(request.from.file))),
  );
  const names = spellings(request).map((name) => basename(name));
  const wanted = request.extensions.flatMap((extension) => names.map((name) => name + extension));
  for (const paths of others) {
    for (const name of wanted) {
      const exact = paths.filter((path) => basename(path) === name);
      const loose = paths.filter((path) => basename(path).toLowerCase() === name.toLowerCase());
      if (loose.length > 0) return theOnly(exact.length > 0 ? exact : loose, request);
    }
  }
  const any = others.find((paths) => paths.length > 0);
  if (any) return theOnly(any, request);
  // A file that copies itself is for the reader to refuse.
  return places.flat().find((path) => basename(path) === request.name);
}

/** A data file or a program often has the name of the copybook that describes it. */
function likeliest(paths: string[]): string[] {
  if (paths.length < 2) return paths;
  const copybooks = paths.filter((path) => roleOf(path) === "copybook");
  return copybooks.length > 0 ? copybooks : paths;
}

function theOnly(paths: string[], { name, from }: CopybookRequest): string {
  const [first, ...rest] = paths;
  if (rest.every((path) => readFileSync(path).equals(readFileSync(first)))) return first;
  throw new Refusal(ambiguous(from, name, paths));
}
