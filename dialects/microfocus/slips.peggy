// Slips that the old compiler mended with a message, and that working programs therefore have.

{{
  import * as slips from "./slips.js";
}}

Statements
  = Inherited
  / &EndOfBranch { return slips.emptyBranch(p, offset()); }

EndOfBranch
  = "." / Else / "END-IF" / "END-EVALUATE" / "END-READ" / "END-WRITE" / "END-REWRITE" / "END-DELETE"
  / "END-START" / "END-RETURN" / "END-CALL" / "END-SEARCH" / "NOT" (AtEnd / InvalidKey / Exception)

Sentence
  = body:Statement+ EndOfSentence { return { kind: "sentence", statements: body.flat(), at: token().at }; }

EndOfSentence = Inherited / &{ return p.looksLikeHeader(offset()); } &ProcedureWord { slips.assumePeriod(p, offset()); }

InlinePerform
  = "PERFORM" repetition:Repetition? body:(!"." @Statements)? closed:"END-PERFORM"?
    &{ return closed !== null || (repetition !== null && body !== null); } &(&{ return closed !== null; } / ".")
    {
      if (!closed) slips.assumeEndPerform(p, offset());
      return node("inline-perform", { repetition, body: body ?? [] });
    }

DataEntry
  = level:Level name:EntryName? clauses:DataClause* EndOfEntry
    { return entries.entry(p, offset(), level, name, clauses); }

ScreenEntry
  = Inherited
  / level:Level name:(!ScreenClause @EntryName)? clauses:ScreenClause* EndOfEntry
    { return screens.entry(p, offset(), level, name, clauses); }

EndOfEntry = "." / &{ return slips.opensEntry(p, offset()); } { slips.assumePeriod(p, offset()); }
