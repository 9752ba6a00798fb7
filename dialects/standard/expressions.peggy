// Identifiers and arithmetic.

{{
  import * as expressions from "./expressions.js";
}}

// Where the item may be declared further on, and takes no subscript.
QualifiedName
  = name:Word qualifiers:Qualifiers? { return expressions.reference(token(), name, qualifiers); }

Qualifiers = (Of @Word)+

Reference
  = name:(DeclaredWord / Register) qualifiers:Qualifiers? subscripts:Subscripts? slice:Slice?
    { return expressions.reference(token(), name, qualifiers, subscripts, slice); }

Register "a name" = RegisterName { return token().text; }

RegisterName
  = "LINAGE-COUNTER" / "LINE-COUNTER" / "PAGE-COUNTER" / "DEBUG-ITEM" / "DEBUG-LINE" / "DEBUG-NAME"
  / "DEBUG-SUB-1" / "DEBUG-SUB-2" / "DEBUG-SUB-3" / "DEBUG-CONTENTS"

// Looking ahead for the colon keeps nested parentheses from being read twice.
Subscripts = &{ return p.opensList(offset()); } "(" @Subscript+ ")"

Subscript = ListedExpression / "ALL" { return node("every-element", {}); }

Slice
  = "(" &{ return p.holdsColon(offset() - 1); } start:Expression ":" length:Expression? ")"
    { return fields({ start, length }); }

FunctionCall
  = "FUNCTION" name:FunctionName list:Arguments? slice:Slice?
    { return node("function", { name, args: [], ...list, slice }); }

FunctionName "a function name" = &{ return token()?.kind === "word"; } . { return token().text; }

Arguments
  = &{ return p.opensList(offset()); } "(" args:ListedExpression* side:($("LEADING" / "TRAILING"))? ")"
    { return { args, side }; }

// What a statement may send.
Operand = Reference / Literal / Computed

PlainOperand = Reference / PlainLiteral / Computed

// Operands that are neither items nor literals.
Computed = FunctionCall / AddressOf

AddressOf
  = "ADDRESS" "OF"? "PROGRAM" program:Operand { return node("program-address", { program }); }
  / "ADDRESS" "OF"? item:Reference { return node("address-of", { item }); }

Expression = head:Term tail:(Addition / SignedTerm)* { return expressions.chain(head, tail); }

// In a list, a comma or a signed number after a space starts the next member: (I +1) has two.
ListedExpression
  = head:Term
    tail:(&{ return token()?.after !== "comma"; } @Addition / TouchingTerm)*
    { return expressions.chain(head, tail); }

Addition = @$("+" / "-") @Term

// The sign in A -1 is part of the number's token.
SignedTerm = &{ return p.isSignedNumber(offset()); } term:Term { return expressions.splitSign(term); }

TouchingTerm = &{ return token()?.after === "nothing"; } @SignedTerm

Term = head:Power tail:(@MultiplyingOperator @Power)* { return expressions.chain(head, tail); }

MultiplyingOperator = $("*" / "/")

Power = head:Unary tail:(@$"**" @Unary)* { return expressions.chain(head, tail); }

Unary
  = Operand
  / "(" inner:Expression ")" { return expressions.parenthesized(inner); }
  / "-" operand:Unary { return node("negation", { operand }); }
  / "+" @Unary
