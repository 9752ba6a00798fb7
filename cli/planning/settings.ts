import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { InputError, messageOf, UsageError } from "../../corpus/errors.js";
import { kindOf, withSlashes } from "../../corpus/disk/folders.js";
import { withHouseRules } from "../../dialects/house.js";
import { dialectNamed } from "../../dialects/index.js";
import type { SourceFlags } from "../command.js";
import type { Config, Settings } from "./config.js";
import { matchesAny } from "./patterns.js";

const configName = "cobol2ts.config.json";

interface ConfigFile {
  path: string;
  config: Config;
}

/** Settles how each source is read: the command line, then its overrides, then the rest. */
export class SettingsFinder {
  private readonly nearest = new Map<string, string | undefined>();
  private readonly loaded = new Map<string, ConfigFile>();

  constructor(private readonly flags: SourceFlags) {
    for (const folder of flags.copyDir ?? []) {
      if (kindOf(folder) !== "folder") throw new UsageError(`--copy-dir ${folder} is not a folder`);
    }
    if (flags.config !== undefined && kindOf(flags.config) !== "file") {
      throw new UsageError(`--config ${flags.config} is not a file`);
    }
  }

  /** Gives `undefined` for a source that the configuration excludes. */
  async settingsOf(source: string): Promise<Settings | undefined> {
    const { dialect, format, encoding, copyDir: copyDirs, option: options } = this.flags;
    const given: Settings = { dialect, format, encoding, copyDirs, options };
    const file = await this.configOf(source);
    if (file === undefined) return given;
    const { exclude = [], overrides = [] } = file.config;
    const path = withSlashes(relative(dirname(file.path), source));
    if (matchesAny(exclude, path)) return undefined;
    const layers = [file.config, ...overrides.filter(({ paths }) => matchesAny(paths, path))];
    const settings = [...layers.map((layer) => anchored(layer, file.path)), given].reduce(
      merged,
      {},
    );
    await checkHouseRules(settings, file.path);
    return settings;
  }

  private async configOf(source: string): Promise<ConfigFile | undefined> {
    const path =
      this.flags.config ?? this.above(dirname(resolve(source))) ?? this.above(resolve("."));
    if (path === undefined) return undefined;
    // zod takes a while to load, so a run without a configuration goes without it.
    const file = this.loaded.get(path) ?? {
      path,
      config: (await import("./config.js")).readConfig(path),
    };
    this.loaded.set(path, file);
    return file;
  }

  private above(folder: string): string | undefined {
    if (!this.nearest.has(folder)) {
      const path = join(folder, configName);
      const parent = dirname(folder);
      const outer = (): string | undefined => (parent === folder ? undefined : this.above(parent));
      this.nearest.set(folder, kindOf(path) === "file" ? relative(".", path) : outer());
    }
    return this.nearest.get(folder);
  }
}

async function checkHouseRules({ dialect, house }: Settings, configPath: string): Promise<void> {
  if (house === undefined) return;
  if (dialect === undefined) {
    throw new InputError(`${configPath}: error: house: name the dialect that it differs from`);
  }
  await withHouseRules(await dialectNamed(dialect), house).catch((thrown: unknown) => {
    throw new InputError(`${configPath}: error: house.${messageOf(thrown)}`);
  });
}

/** Copy folders are named from the configuration file, and options in any case. */
function anchored(settings: Settings, configPath: string): Settings {
  const copyDirs = settings.copyDirs?.map((name) => {
    const folder = isAbsolute(name) ? name : join(dirname(configPath), name.replaceAll("\\", "/"));
    if (kindOf(folder) === "folder") return folder;
    throw new InputError(`${configPath}: error: copyDirs: ${folder} is not a folder`);
  });
  const options = Object.entries(settings.options ?? {}).map(([name, value]) => [
    name.toUpperCase(),
    value,
  ]);
  return { ...settings, copyDirs, options: Object.fromEntries(options) };
}

function merged(weaker: Settings, stronger: Settings): Settings {
  return {
    dialect: stronger.dialect ?? weaker.dialect,
    house: stronger.house ?? weaker.house,
    format: stronger.format ?? weaker.format,
    encoding: stronger.encoding ?? weaker.encoding,
    copyDirs: [...(stronger.copyDirs ?? []), ...(weaker.copyDirs ?? [])],
    options: { ...weaker.options, ...stronger.options },
    files: { ...weaker.files, ...stronger.files },
  };
}
