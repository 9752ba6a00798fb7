// For the tests of the commands. They run the built ones, which `npm test` builds first.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileNamesIn } from "../corpus/disk/folders.js";

export interface Result {
  status: number | null;
  stdout: string;
  stderr: string;
}

type Files = Record<string, string | Uint8Array | object>;

const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "cobol2ts-test-")));
process.on("exit", () => fs.rmSync(root, { recursive: true, force: true }));

/** A user's folder, outside the checkout. */
export class Workspace {
  readonly folder = fs.mkdtempSync(join(root, "w-"));

  /** An object is written as JSON. */
  constructor(files: Files = {}) {
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, content: Files[string]): void {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    fs.mkdirSync(dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), isRaw ? content : JSON.stringify(content, undefined, 2));
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), "utf8");
  }

  list(folder: string): string[] {
    return fileNamesIn(this.path(folder));
  }

  /** Such as `run("cobol2ts --dialect ansi src")`. In a string, spaces part the arguments. */
  run(
    commandLine: string | string[],
    options: { input?: string; env?: NodeJS.ProcessEnv } = {},
  ): Result {
    const [command, ...args] = Array.isArray(commandLine) ? commandLine : commandLine.split(" ");
    const script = command === "node" ? [] : [resolve(`dist/cli/${command}.js`)];
    const settings = { ...options, cwd: this.folder, encoding: "utf8" } as const;
    return spawnSync(process.execPath, [...script, ...args], settings);
  }

  /** Runs a converted project's own build, with the checkout's packages in place of an install. */
  build(project: string): Result {
    const packages = this.path(`${project}/node_modules`);
    if (!fs.existsSync(packages)) fs.symlinkSync(resolve("node_modules"), packages);
    return spawnSync("npm", ["run", "build"], { cwd: this.path(project), encoding: "utf8" });
  }
}
