// INSPECT, STRING and UNSTRING.

Inspect
  = "INSPECT" subject:PlainOperand
    tallying:("TALLYING" @Tallies)? replacing:("REPLACING" @Replacements)? converting:Conversion?
    &{ return tallying || replacing || converting; }
    { return node("inspect", { subject, tallying, replacing, converting }); }

Tallies = lists:CounterTallies+ { return lists.flat(); }

CounterTallies
  = counter:Reference "FOR" lists:Tally+ { return lists.flat().map((tally) => ({ counter, ...tally })); }

Tally
  = mode:$"CHARACTERS" bounds:Bounds { return { mode, ...bounds }; }
  / mode:$("ALL" / "LEADING")
    @(pattern:PlainOperand !"FOR" bounds:Bounds { return { mode, pattern, ...bounds }; })+

Replacements = lists:Replacement+ { return lists.flat(); }

Replacement
  = mode:$"CHARACTERS" "BY" by:Operand bounds:Bounds { return { mode, by, ...bounds }; }
  / mode:$("ALL" / "LEADING" / "FIRST")
    @(pattern:PlainOperand "BY" by:Operand bounds:Bounds { return { mode, pattern, by, ...bounds }; })+

Conversion = "CONVERTING" from:Operand "TO" to:Operand bounds:Bounds { return { from, to, ...bounds }; }

Bounds = bounds:Bound|..2| { return Object.assign({}, ...bounds); }

Bound = side:$("BEFORE" / "AFTER") "INITIAL"? value:PlainOperand { return { [side]: value }; }

String
  = "STRING" parts:StringPart+ "INTO" into:Reference pointer:Pointer? phrases:OverflowPhrases terminated:"END-STRING"?
    { return node("string", { parts, into, pointer, ...phrases, terminated }); }

// Since COBOL 2002 the last part needs no DELIMITED phrase.
StringPart
  = sources:Operand+ delimiter:("DELIMITED" "BY"? @("SIZE" { return null; } / Operand) / &"INTO")
    { return fields({ sources, delimiter }); }

Pointer = "WITH"? "POINTER" @Reference

Unstring
  = "UNSTRING" source:Operand delimiters:("DELIMITED" "BY"? @Delimiter|1.., "OR"|)?
    "INTO" targets:UnstringTarget+ pointer:Pointer? tallying:("TALLYING" "IN"? @Reference)?
    phrases:OverflowPhrases terminated:"END-UNSTRING"?
    { return node("unstring", { source, delimiters: delimiters ?? [], targets, pointer, tallying, ...phrases, terminated }); }

Delimiter = all:"ALL"? value:PlainOperand { return fields({ value, all }); }

UnstringTarget
  = item:Reference delimiter:("DELIMITER" "IN"? @Reference)? count:("COUNT" "IN"? @Reference)?
    { return fields({ item, delimiter, count }); }
