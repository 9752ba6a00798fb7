// Statements.

{{
  import * as attributes from "./attributes.js";
  import * as declaratives from "./declaratives.js";
  import * as formulas from "./formulas.js";
  import * as traces from "./traces/statements.js";
  import * as nodes from "../common/nodes.js";
}}

Statement = Inherited / Examine / Seek / ChangeAttribute / HostStatement

// With no inline PERFORM, P (N + 1) TIMES cannot be a count with a subscript.
Perform = "PERFORM" range:ProcedureRange repetition:Repetition? { return node("perform", { range, repetition }); }

// CONTINUE is a statement on tasks.
Continue = Nothing

Else = Inherited / "OTHERWISE"

// ELSE joins the nearest open phrase, as it does an IF, unless an option keeps it for IF alone.

SizeErrorPhrases = (SizeError @Outcomes)?

AtEndPhrases = (AtEnd @Outcomes)?

InvalidKeyPhrases = (InvalidKey @Outcomes)?

EndOfPagePhrases = (EndOfPage @Outcomes)?

ExceptionPhrases = (Exception @Outcomes)?

OverflowPhrases = (Overflow onException:Statements { return { onException }; })?

Outcomes
  = onException:Statements onSuccess:(&{ return formulas.elseJoinsPhrases(token()); } Else @Statements)?
    { return fields({ onException, onSuccess }); }

Move
  = "MOVE" "[" source:Reference "TO" target:Reference "]" { return node("move-bits", { source, target }); }
  / "MOVE" source:Reference "TO" target:Reference "[" from:Expression ":" to:Expression ":" count:Expression "]"
    { return node("move-bits", { source, target, bits: { from, to, count } }); }
  / Inherited

Divide
  = "DIVIDE" "MOD" form:DivideForm phrases:SizeErrorPhrases
    { return formulas.remainders(p, node("divide", { ...form, ...phrases })); }
  / Inherited

Remainder = Receiver

Exit
  = "EXIT" "HERE" { return node("leave", { what: "range" }); }
  / "EXIT" "PROGRAM" "RETURN" "HERE" { return nodes.service("tasks", "RETURN HERE", [], token().at); }
  / "EXIT" "PROCEDURE" { return node("end", { verb: "goback" }); }
  / Inherited

ExitedConstruct = Nothing

StopMessage = Operand+

Set
  = SetHostAttribute
  / "SET" owner:AttributeOfFile operation:SetOperation value:Expression
    { return attributes.set(p, token().at, owner, operation, value); }
  / Inherited

// The later compilers' spelling of SET F (TITLE) TO X.
ChangeAttribute
  = "CHANGE" owner:NamedAttribute "TO" value:Expression { return attributes.set(p, token().at, owner, "to", value); }

Open = "OPEN" "OUTPUT" "DIAGNOSTIC" &{ return !p.scope.has("DIAGNOSTIC"); } { return nodes.nothing(token().at); } / Inherited

OpenGroup
  = "O-I" @(file:FileName more:OpenPhrase { return { file, mode: "i-o", ...more, option: "new" }; })+
  / mode:OpenMode @(file:FileName more:OpenPhrase { return { file, mode, ...more }; })+

OpenPhrase
  = "WITH"? "LOCK" "ACCESS"? { return { sharing: "none" }; }
  / "REEL-NUMBER" Operand { return {}; }
  / option:OpenOption? { return fields({ option }); }

OpenMode = "INPUT-OUTPUT" { return "i-o"; } / Inherited

Close
  = "CLOSE" "HERE" file:FileName NoRewind? { return node("close", { files: [{ file, option: "here" }] }); }
  / Inherited

CloseOption = "WITH"? @Disposal / Inherited

Disposal = ("LOCK" / "CRUNCH" / "SAVE") { return "save"; } / $"PURGE" / !ReleaseStatement @$"RELEASE"

// In CLOSE A RELEASE B, the name tells whether RELEASE is an option or a verb.
ReleaseStatement = "RELEASE" &{ return p.isWord(offset()) && p.scope.hasItem(token().text); }

// TO AUXILIARY and the like picked a stacker of the card punch.
WriteOption = Inherited / "TO" ("AUXILIARY" / "ALTERNATE" / "ERROR") { return {}; }

Advance
  = "TO"? @(&"CHANNEL" name:DeviceName { return statements.advance(p, offset(), name); } / Inherited)

Seek
  = "SEEK" file:Name "RECORD"? converts:("WITH"? "KEY" "CONVERSION")?
    { return declaratives.seek(p, node("seek", { file }), converts); }

Sort
  = verb:$("SORT" / "MERGE") file:Name (("PURGE" / "RUN" / "END") "ON"? "ERROR")? keys:SortKeys+
    alphabet:("COLLATING"? "SEQUENCE" "IS"? @Name)? input:SortInput output:SortOutput SortResource*
    { return node("sort", { verb, file, keys: keys.flat(), alphabet, ...p.merge(offset(), [input, output]) }); }

SortInput = "USING" files:SortedFile+ { return formulas.sortedFiles("using", files); } / Inherited

SortOutput = "GIVING" files:SortedFile+ { return formulas.sortedFiles("giving", files); } / Inherited

SortedFile = file:FileName option:Disposal? { return fields({ file, option }); }

SortResource
  = ("MEMORY" / "DISK") "SIZE" Expression (SizeUnit / "MODULES")?
  / "RESTART" "IS"? Expression

ProcedurePart = Trace / Inherited

Trace
  = "MONITOR" list:TraceList "." { return traces.declare(p, offset(), "MONITOR", list); }
  / "DUMP" list:TraceList place:DebuggedName ":" interval:Operand "."
    { return traces.declare(p, offset(), "DUMP", { ...list, every: { place, interval } }); }

TraceList
  = file:("PRINTER" { return null; } / Name) "(" names:("ALL" { return "all"; } / DebuggedName)+ ")"
    { return fields({ file, names }); }

SectionHeader = section:Inherited { return declaratives.declare(p, section); }

// The uses that the standard lacks are taken off their sections in declaratives.ts.
Use
  = Inherited
  / "USE" "AFTER" "RECORD" "SIZE" "ERROR" "ON"? Names { return { vendor: "never", event: "a short block" }; }
  / "USE" ("BEFORE" / "AFTER") "STANDARD"? ("BEGINNING" / "ENDING")? ("REEL" / "UNIT" / "FILE")?
    "LABEL" "PROCEDURE"? "ON"? (OpenMode / Names)
    { return { vendor: "never", event: "a tape label" }; }
  / "USE" "FOR"? "KEY" "CONVERSION" "ON"? files:Names { return { vendor: "key-conversion", files }; }
  / "USE" "AS"? "INTERRUPT" "PROCEDURE"? { return { vendor: "interrupt" }; }
  / "USE" title:("EXTERNAL" @QualifiedName "AS"? / "AS"? "GLOBAL" { return null; }) "PROCEDURE"
    groups:("WITH" @Word+)? formals:("USING" @QualifiedName+)?
    { return { vendor: "external", title, groups: groups ?? [], formals: formals ?? [] }; }
