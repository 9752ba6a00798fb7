// Statements that direct the flow.

{{
  import * as selection from "./selection.js";
  import * as statements from "./statements.js";
}}

If
  = "IF" condition:Condition "THEN"? whenTrue:Statements whenFalse:(Else @Statements)? terminated:"END-IF"?
    { return node("if", { condition, whenTrue, whenFalse, terminated }); }

Else = "ELSE"

NextSentence = "NEXT" "SENTENCE" { return node("leave", { what: "sentence" }); }

Continue = "CONTINUE" { return node("continue", { verb: "continue" }); }

Evaluate
  = "EVALUATE" subjects:EvaluateSubject|1.., "ALSO"| whens:When* other:("WHEN" "OTHER" @Statements)?
    terminated:"END-EVALUATE"?
    { return selection.evaluate(p, offset(), { subjects, whens, other, terminated }); }

EvaluateSubject = Disjunction / Truth

// WHEN OTHER may share its statements with the WHENs before it, which then have none.
When
  = alternatives:("WHEN" @EvaluateObject|1.., "ALSO"|)+ body:(Statements / &("WHEN" "OTHER"))
    { return node("when", { alternatives, body }); }

EvaluateObject
  = not:"NOT"? from:Expression Through through:Expression
    { return node("value-match", { not, from, through }); }
  / Disjunction
  / "IS"? not:"NOT"? test:NamedTest { return node("partial-test", { not, test }); }
  / Truth
  / "ANY" { return node("anything", {}); }

Truth = word:$("TRUE" / "FALSE") { return node("truth", { value: word === "true" }); }

Perform = OutOfLinePerform / InlinePerform

OutOfLinePerform
  = "PERFORM" !(Times / &{ return p.isBareKeyword(offset()); }) range:ProcedureRange repetition:Repetition?
    { return node("perform", { range, repetition }); }

InlinePerform
  = "PERFORM" repetition:Repetition? body:Statements? "END-PERFORM"
    { return node("inline-perform", { repetition, body: body ?? [] }); }

Repetition
  = Times
  / "UNTIL" "EXIT" { return { kind: "forever" }; }
  / testAfter:TestPlace? "UNTIL" condition:Condition
    { return fields({ kind: "until", condition, testAfter }); }
  / testAfter:TestPlace? "VARYING" levels:Varying|1.., "AFTER"|
    { return fields({ kind: "varying", levels, testAfter }); }

Times = count:Amount "TIMES" { return { kind: "times", count }; }

// A count or a step, where some dialects take a formula.
Amount = Operand

TestPlace = "WITH"? "TEST" @("BEFORE" { return null; } / "AFTER" { return true; })

Varying
  = item:Reference "FROM" from:Amount "BY" by:Amount "UNTIL" until:Condition
    { return { item, from, by, until }; }

GoTo
  = "GO" "TO"? targets:ProcedureName+ "DEPENDING" "ON"? dependingOn:Amount
    { return node("go-to", { targets, dependingOn }); }
  / "GO" "TO"? target:ProcedureName? { return node("go-to", { targets: target ? [target] : [] }); }

Alter = "ALTER" changes:Alteration+ { return node("alter", { changes }); }

Alteration
  = paragraph:ProcedureName "TO" ("PROCEED" "TO")? target:ProcedureName { return { paragraph, target }; }

Search
  = "SEARCH" all:"ALL"? table:QualifiedName varying:("VARYING" @Reference)?
    atEnd:(AtEnd @Statements)? branches:SearchBranch+ terminated:"END-SEARCH"?
    { return node("search", { table, all, varying, atEnd, branches, terminated }); }

SearchBranch = "WHEN" condition:Condition body:Statements { return node("branch", { condition, body }); }

Exit
  = "EXIT" "PROGRAM" returning:ExitStatus? { return node("end", { verb: "exit-program", returning }); }
  / "EXIT" what:ExitedConstruct { return node("leave", { what }); }
  / "EXIT" { return node("continue", { verb: "exit" }); }

// In EXIT PERFORM P, the EXIT stands alone.
ExitedConstruct
  = "PERFORM" "CYCLE" { return "cycle"; }
  / !OutOfLinePerform "PERFORM" { return "loop"; }
  / $("PARAGRAPH" / "SECTION")

Goback = "GOBACK" returning:ExitStatus? { return node("end", { verb: "goback", returning }); }

Stop
  = "STOP" "RUN" returning:ExitStatus? { return node("end", { verb: "stop-run", returning }); }
  / "STOP" operands:StopMessage { return node("display", { operands, stream: "output" }); }

StopMessage = literal:Literal { return [literal]; }

ExitStatus = (Returning / "WITH"? ("ERROR" / "NORMAL") "STATUS"?) @Operand

Enter
  = "ENTER" "COBOL" { return node("continue", { verb: "continue" }); }
  / "ENTER" language:Word Word? { return statements.enter(p, offset(), language); }

// For the dialects that have it to add to Statement.
EntryStatement
  = "ENTRY" name:Text using:("USING" @Parameters)?
    { return node("entry", { name: name.value.trim(), using: using ?? [] }); }

Call
  = "CALL" program:Operand args:("USING" @CallArguments)? returning:(Returning @Reference)?
    phrases:ExceptionPhrases terminated:"END-CALL"?
    { return node("call", { program, args: args ?? [], returning, ...phrases, terminated }); }

CallArguments = groups:(@("BY"? @PassingMode)? @CallArgument+)+ { return statements.callArguments(groups); }

PassingMode = $("REFERENCE" / "CONTENT" / "VALUE")

CallArgument = Operand / $"OMITTED"

Cancel = "CANCEL" programs:Operand+ { return node("cancel", { programs }); }
