// Operands, formulas and conditions.

{{
  import * as attributes from "./attributes.js";
  import * as formulas from "./formulas.js";
  import * as laterCobol from "./later-cobol.js";
}}

// The bounds and the digit literals take their values from the other operand, in bounds.ts.
FigurativeName
  = !"NULL" @Inherited
  / ("UPPER-BOUND" / "UPPER-BOUNDS") { return "upper-bound"; }
  / ("LOWER-BOUND" / "LOWER-BOUNDS") { return "lower-bound"; }

Text = "<prefixed>" { return formulas.digitLiteral(token()); } / Inherited

// TIME (n) is read as an item with a subscript.
RegisterName
  = Inherited / "TALLY" / "TODAYS-DATE" / "CHECKPOINT-STATUS" / ("TIME" / "COMPILETIME") &"("

Slice = slice:Inherited { return laterCobol.refuse(p, offset(), "reference modification", slice); }

Operand = HostAttributeOperand / FileAttribute / Inherited

Computed
  = name:$("ABS" / "SIGN" / "SQRT" / "EXP" / "LN" / "SIN" / "COS" / "ARCTAN" / "ONES" / "FIRSTONE" / "MAX" / "MIN")
    "(" args:ListedExpression+ ")"
    { return formulas.intrinsic(name, args, token().at); }
  / "VALUE" mnemonic:(AnyWord / "(" @AnyWord ")") { return attributes.mnemonic(mnemonic, token().at); }

NamedAttribute = &{ return token()?.text === "ATTRIBUTE"; } . name:AnyWord Of file:AttributeOwner { return { file, name }; }

FileAttribute = owner:(AttributeOfFile / NamedAttribute) { return attributes.read(p, owner); }

AttributeOfFile
  = file:AttributeOwner "(" name:AnyWord ListedExpression* ")" { return { file, name }; }

AttributeOwner
  = &{ return p.isWord(offset()) && p.scope.hasFile(token().text); } @Name
  / "FILE" &("(" AnyWord) { return attributes.fileOfUse(p, token().at); }

AnyWord "a name" = &{ return token()?.kind === "word"; } . { return token().text; }

MultiplyingOperator
  = Inherited
  / "MOD" { return formulas.mod; }
  / "DIV" { return formulas.div; }

Amount = Expression

Becomes = Inherited / WordBecomes

RelationalOperator = Inherited / WordOperator

Comparand = ListedExpression

// In A = 1, 2 OR 3 the last connector stands for those that are left out.
Or = Inherited / &(Comparand+ "OR")

And = Inherited / &(Comparand+ "AND")

// In A = 1, 2, ZERO OR 3 there is no sign test.
Test = !(("ZERO" / "ZEROS" / "ZEROES") &{ return formulas.continuesSeries(p, offset() - 1); }) @Inherited

Comparator = comparator:Inherited { return formulas.readNot(p, offset(), comparator, true); }

ComparatorWithoutSubject = comparator:Comparator { return formulas.readNot(p, offset(), comparator, false); }
