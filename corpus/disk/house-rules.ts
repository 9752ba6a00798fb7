import { z } from "zod";

const words = z.array(z.string().min(1)).optional();

/** House rules, as a configuration or a case gives them. */
export const houseSchema = z.strictObject({
  reserved: words.describe("Words that cannot be names."),
  unreserved: words.describe("Reserved words of the dialect that may be names."),
  traits: z.record(z.string(), z.unknown()).optional().describe("The traits that differ."),
});
