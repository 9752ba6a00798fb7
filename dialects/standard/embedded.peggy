// EXEC SQL and EXEC CICS, for the dialects that have them to add to Statement and to Entry.

{{
  import * as embedded from "../common/embedded.js";
}}

EmbeddedStatement = "<embedded>" { return embedded.statements(p, token()); }

EmbeddedEntry = "<embedded>" "."? { return embedded.entries(p, token()); }
