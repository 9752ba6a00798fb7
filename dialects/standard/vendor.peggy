// Extensions that several vendors share. The standard grammar uses none of these rules: a dialect
// switches one on by naming it, as in `Statement = Inherited / Examine`.

{{
  import * as constants from "../common/constants.js";
  import * as examine from "../common/examine.js";
}}

// For Statement. It needs the dialect to supply TALLY; see `withRegister`.
Examine
  = "EXAMINE" subject:Reference "TALLYING" mode:ExamineMode pattern:PlainOperand
    by:("REPLACING" "BY" @PlainOperand)?
    { return examine.tallying(p, offset(), subject, mode, pattern, by); }
  / "EXAMINE" subject:Reference "REPLACING" mode:(ExamineMode / $"FIRST") pattern:PlainOperand
    "BY" by:PlainOperand
    { return examine.replacing(p.at(offset()), subject, mode, pattern, by); }

ExamineMode = $("ALL" / "LEADING") / @$"UNTIL" "FIRST"

// For RelationalOperator.
WordOperator
  = "EQUALS" { return "="; }
  / "EXCEEDS" { return ">"; }
  / "UNEQUAL" "TO"? { return "<>"; }

// For Becomes.
WordBecomes = "FROM" / "EQUALS"

// For DataSection. The rewrite `refuseStoresIntoConstants` goes with it.
ConstantSection
  = "CONSTANT" "SECTION" "." entries:Entries { return { workingStorage: constants.mark(entries) }; }
