// Writes the JSON schema with which editors check and complete cobol2ts.config.json.
import { writeFileSync } from "node:fs";
import { z } from "zod";
import { configSchema } from "../cli/planning/config.js";

const schema = z.toJSONSchema(configSchema, { target: "draft-7" });
writeFileSync("dist/config.schema.json", `${JSON.stringify(schema, undefined, 2)}\n`);
