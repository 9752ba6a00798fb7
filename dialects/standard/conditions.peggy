// Conditions are read as written, and abbreviations are then filled in from left to right.

{{
  import * as conditions from "./conditions.js";
}}

Condition = written:Disjunction { return conditions.expand(p, written); }

Disjunction
  = head:Conjunction tail:(Or @Conjunction)* { return conditions.join("or", head, tail); }

Conjunction = head:Negation tail:(And @Negation)* { return conditions.join("and", head, tail); }

Or = "OR"

And = "AND"

Negation
  = SimpleCondition
  / "NOT" operand:Negation { return node("not", { operand }); }

SimpleCondition
  = subject:Comparand test:Test? { return conditions.simple(token(), subject, test); }
  / comparator:ComparatorWithoutSubject right:Comparand { return node("abbreviation", { comparator, right }); }
  / "(" inner:Disjunction ")" { return conditions.parenthesized(inner); }

Comparand = Expression

// What may follow a subject.
Test
  = comparator:Comparator
    @(right:Comparand { return { comparator, right }; }
      / "(" objects:Disjunction ")" { return { comparator, objects }; })
  / "IS"? not:"NOT"? test:NamedTest { return { not, ...test }; }

NamedTest
  = test:ClassName { return { kind: "class-test", test }; }
  / test:$("POSITIVE" / "NEGATIVE") { return { kind: "sign-test", test }; }
  / ("ZERO" / "ZEROS" / "ZEROES") { return { kind: "sign-test", test: "zero" }; }

ClassName
  = $("NUMERIC" / "ALPHABETIC" / "ALPHABETIC-UPPER" / "ALPHABETIC-LOWER")
  / &{ return p.scope.isClass(token()?.text); } @Name

Comparator "a comparison"
  = "IS"? not:"NOT"? operator:RelationalOperator { return conditions.comparator(operator, not); }

ComparatorWithoutSubject = Comparator

RelationalOperator
  = ("=" / "EQUAL") "TO"? { return "="; }
  / (">" / "GREATER") "THAN"? orEqual:OrEqual? { return orEqual ? ">=" : ">"; }
  / ("<" / "LESS") "THAN"? orEqual:OrEqual? { return orEqual ? "<=" : "<"; }
  / $(">=" / "<=" / "<>")

OrEqual = "OR" "EQUAL" "TO"?
