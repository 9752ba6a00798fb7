// The leaves of the grammar. The input is tokens: "MOVE" matches that word, and "<text>" any token
// of that kind. A dialect defines a rule again to replace it, and says Inherited for what it was.

{{
  import * as literals from "./literals.js";
}}

{
  const p = options.parsing;
  const node = (kind, fields) => p.node(offset(), kind, fields);
  const fields = p.fields;
  const token = () => p.tokens[offset()];
  const complain = (construct) =>
    p.syntaxError(offset(), construct, peg$maxFailPos, peg$maxFailExpected);
}

// The default of an extension rule.
Nothing = &{ return false; } .

Word "a name" = &{ return p.isWord(offset()); } . { return token().text; }

// A keyword that the dialect does not reserve is a name here only if the program declares it.
DeclaredWord "a name" = &{ return p.isDataName(offset()); } . { return token().text; }

Name = name:Word { return { kind: "name", name, at: token().at }; }

Names = (name:DeclaredWord { return { kind: "name", name, at: token().at }; })+

Digits "an integer" = "<integer>" { return token().text; }

Integer = digits:Digits { return Number(digits); }

Number "a number" = ("<integer>" / "<number>") { return literals.number(token()); }

Text "a literal"
  = "<text>" { return literals.text(token()); }
  / "<prefixed>" { return literals.prefixed(p, token()); }

Figurative "a literal" = name:FigurativeName { return node("figurative", { name }); }

FigurativeName
  = ("ZERO" / "ZEROS" / "ZEROES") { return "zero"; }
  / ("SPACE" / "SPACES") { return "space"; }
  / ("HIGH-VALUE" / "HIGH-VALUES") { return "high-value"; }
  / ("LOW-VALUE" / "LOW-VALUES") { return "low-value"; }
  / ("QUOTE" / "QUOTES") { return "quote"; }
  / ("NULL" / "NULLS") { return "null"; }

// Where ALL has a meaning of its own, as in INSPECT.
PlainLiteral = Number / Text / Figurative

Literal "a literal"
  = PlainLiteral
  / "ALL" @Figurative
  / "ALL" literal:(Text / SymbolicCharacter) { return node("all", { literal }); }

SymbolicCharacter
  = name:Word &{ return p.scope.isSymbolicCharacter(name); } { return node("reference", { name }); }

Constant = SymbolicCharacter / Literal

ValueRange = from:Constant through:(Through @Constant)? { return fields({ from, through }); }

Through = "THRU" / "THROUGH"

Of = "OF" / "IN"

IsAre = ("IS" / "ARE")?

// What recovery passes over.
ThroughPeriod = "." / . (!("." / Header) .)* "."?
