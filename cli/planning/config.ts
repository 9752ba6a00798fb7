import { z } from "zod";
import { isEncoding, sourceFormats } from "../../core/source/index.js";
import { houseSchema } from "../../corpus/disk/house-rules.js";
import { readJsonFile } from "../../corpus/disk/json-file.js";
import { dialectNames } from "../../dialects/index.js";

const patterns = z.array(z.string().min(1));

const settings = z.strictObject({
  dialect: z.enum(dialectNames).optional().describe("The dialect of the sources."),
  house: houseSchema.optional().describe("How the site's compiler differed from that dialect."),
  format: z.enum(sourceFormats).optional().describe("The layout of their lines."),
  encoding: z
    .string()
    .refine(isEncoding, "not a known encoding")
    .optional()
    .describe("Their character encoding."),
  copyDirs: z.array(z.string()).optional().describe("Folders of copybooks, from this file."),
  options: z
    .record(z.string(), z.union([z.string(), z.number(), z.boolean()]))
    .optional()
    .describe("Options of the old compiler, by name."),
  files: z
    .record(z.string(), z.string())
    .optional()
    .describe("The path of each file that the programs name, from the folder in which they run."),
});

const override = settings.extend({
  paths: patterns.min(1).describe("Files, folders or patterns with * and **, from this file."),
});

export const configSchema = settings
  .extend({
    $schema: z.string().optional(),
    version: z.literal(1).optional().describe("The version of this format."),
    exclude: patterns.optional().describe("Files, folders or patterns that are not converted."),
    overrides: z.array(override).optional().describe("Settings for some paths. Later ones win."),
  })
  .meta({ title: "cobol2ts.config.json" });

export type Settings = z.infer<typeof settings>;
export type Config = z.infer<typeof configSchema>;

export function readConfig(path: string): Config {
  return readJsonFile(path, configSchema, [...Object.keys(configSchema.shape), "paths"]);
}
