// Level 78, and the literals that standard COBOL lacks.

{{
  import * as named from "./constants.js";
  import * as forms from "./literals.js";
  import * as measures from "./measures.js";
}}

// It takes no storage, and does not end the record that it stands in.
ConstantEntry
  = level:Digits &{ return level === "78"; } name:Word ("IS"? "GLOBAL")? ValueWord value:ConstantValue "."
    { return named.define(p, offset(), name, value); }
  / level:Digits &{ return Number(level) === 1; } name:Word "CONSTANT" ("IS"? "GLOBAL")? "AS"? value:ConstantValue "."
    { return named.define(p, offset(), name, value); }

ConstantValue
  = head:ConstantOperand tail:(@ConstantOperator @ConstantOperand)* { return named.evaluate(p, head, tail); }

ConstantOperator = $("+" / "-" / "*" / "/" / "**" / "AND" / "OR")

ConstantOperand
  = "(" @ConstantValue ")"
  / ("LENGTH" / "SIZE") "OF"? literal:Text { return forms.lengthOf(literal); }
  / ("LENGTH" / "SIZE") "OF"? item:QualifiedName { return measures.lengthOf(p, item); }
  / "START" "OF"? item:QualifiedName { return measures.startOf(p, item); }
  / "NEXT" { return measures.next(p, p.at(offset())); }
  / Literal

// The length of an item that is not yet whole is filled in once the Data Division is.
Constant
  = "LENGTH" "OF"? item:QualifiedName !ConstantOperator { return measures.lengthLater(item); }
  / &("(" / "LENGTH" / "START" / Number ConstantOperator) @ConstantValue
  / Inherited

NamedConstant = &{ return named.isConstant(p, offset()); } . { return named.valueAt(p, offset()); }

DeclaredWord "a name"
  = &{ return !named.isConstant(p, offset()) && !headings.isListedFunction(p, offset()); } @Inherited

Integer
  = Inherited
  / value:OtherNumber &{ return /^\d+$/.test(value.value); } { return Number(value.value); }

Number "a number" = Inherited / OtherNumber

OtherNumber
  = &{ return token()?.prefix === "H" || token()?.prefix === "B"; } . { return forms.numberFrom(p, token()); }
  / value:NamedConstant &{ return value.kind === "number"; } { return value; }

Text "a literal"
  = head:TextPart tail:("&" @(TextPart / Figurative))* { return forms.joined(p, head, tail); }
  / &(FigurativeName "&") head:Figurative tail:("&" @(TextPart / Figurative))+ { return forms.joined(p, head, tail); }

TextPart
  = "<text>" { return literals.text(token()); }
  / !OtherNumber "<prefixed>" { return forms.textFrom(p, token()); }
  / value:NamedConstant &{ return value.kind === "text"; } { return value; }

Figurative "a literal"
  = Inherited
  / value:NamedConstant &{ return value.kind === "figurative"; } { return value; }

Literal "a literal" = Inherited / NamedConstant

Picture "a picture" = picture:Inherited { return named.inPicture(p, picture); }
