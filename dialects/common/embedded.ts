/** The text between EXEC and END-EXEC is for another system. It becomes a call on a port. */
import type { DataEntry, Statement } from "../../core/ast/index.js";
import type { CopyStatement } from "../../core/source/rules.js";
import type { Token } from "../../core/source/token.js";
import * as messages from "../standard/messages.js";
import type { Parsing } from "../standard/parsing.js";
import { cicsStatements } from "./embedded-cics.js";
import { sqlEntries, sqlStatements } from "./embedded-sql.js";
import { nothing } from "./nodes.js";

export function statements(p: Parsing, token: Token): Statement[] {
  const { language, text } = partsOf(token);
  if (language === "SQL") return sqlStatements(p, text, token.at);
  if (language === "CICS") return cicsStatements(p, text, token.at);
  p.report(messages.unknownEmbedded(token.at, language));
  return [nothing(token.at)];
}

export function entries(p: Parsing, token: Token): DataEntry[] {
  const { language, text } = partsOf(token);
  if (language === "SQL") return sqlEntries(p, text, token.at);
  p.report(messages.notADeclaration(token.at, `EXEC ${language}`));
  return [];
}

/** For the source rules: INCLUDE is a COPY, but for the areas that the precompiler supplies. */
export function includedCopybook(embedded: string): CopyStatement | undefined {
  const name = /^SQL\s+INCLUDE\s+["']?([^\s"']+)["']?$/i.exec(embedded)?.[1];
  return name === undefined || /^SQLCA$/i.test(name) ? undefined : { name, replacing: [] };
}

function partsOf(token: Token): { language: string; text: string } {
  const [language] = token.text.split(/\s/);
  return { language: language.toUpperCase(), text: token.text.slice(language.length).trim() };
}
