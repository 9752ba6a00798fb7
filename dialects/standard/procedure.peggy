// The Procedure Division, down to the choice of a statement.

{{
  import * as procedures from "./procedures.js";
  import * as statements from "./statements.js";
}}

ProcedureDivision
  = heading:ProcedureHeader parts:ProcedurePart*
    { return procedures.division(p, offset(), heading, parts.flat()); }

ProcedureHeader
  = "PROCEDURE" "DIVISION" using:("USING" @Parameters)? returning:(Returning @QualifiedName)? "."
    { return fields({ using: using ?? [], returning }); }

Parameters = groups:(@("BY"? @$("REFERENCE" / "VALUE"))? @Parameter+)+ { return procedures.parameters(groups); }

Parameter = &DeclaredWord @QualifiedName

Returning = "RETURNING"

// Headers and sentences are read as one flat list, and nested afterwards.
ProcedurePart
  = SectionHeader
  / ParagraphHeader
  / Sentence
  / "END" "DECLARATIVES" "." { return "end-declaratives"; }
  / "DECLARATIVES"? "." { return []; }
  / BadSentence

BadSentence = !(ProgramStart / !.) &{ return complain("sentence"); } ThroughPeriod { return []; }

SectionHeader
  = name:ProcedureWord "SECTION" priority:Integer? "." use:(@Use ".")?
    { return node("section", { name, priority, use, paragraphs: [] }); }

// A verb that the dialect does not reserve, such as GOBACK, may also name a paragraph.
ParagraphHeader
  = &(ProcedureWord ".") isStatement:(!Statement { return false; } / "" { return true; })
    &{ return p.namesParagraph(offset(), isStatement); } name:ProcedureWord "."
    { return node("paragraph", { name, sentences: [] }); }

ProcedureWord "a procedure name" = Word / Digits

ProcedureName
  = name:ProcedureWord section:(Of @ProcedureWord)? { return node("procedure-name", { name, section }); }

ProcedureRange = first:ProcedureName last:(Through @ProcedureName)? { return fields({ first, last }); }

Use
  = "USE" global:"GLOBAL"? "AFTER" "STANDARD"? ("ERROR" / "EXCEPTION") "PROCEDURE"? "ON"?
    on:(OpenMode / Names)
    { return node("use-after-error", { global, on }); }
  / "USE" global:"GLOBAL"? "BEFORE" "REPORTING" group:QualifiedName
    { return node("use-before-reporting", { global, group }); }
  / "USE" "FOR"? "DEBUGGING" "ON"? subjects:DebuggingSubject+
    { return node("use-for-debugging", procedures.debugging(subjects)); }

DebuggingSubject
  = "ALL" "PROCEDURES" { return "all-procedures"; }
  / allReferences:("ALL" "REFERENCES"? "OF"?)? name:DebuggedName { return fields({ name, allReferences }); }

DebuggedName
  = name:ProcedureWord qualifiers:((Of @ProcedureWord)+)? { return node("reference", { name, qualifiers }); }

Sentence
  = body:Statements EndOfSentence { return { kind: "sentence", statements: body, at: token().at }; }

EndOfSentence = "."

// Each sentence ends at a period, where trying every verb in turn would be wasted.
Statements = first:Statement rest:(!"." @Statement)* { return statements.inOneList([first, ...rest]); }

// Gives a statement or a list of them. The commonest verbs come first.
Statement
  = Move / Perform / If / GoTo / Add / Compute / Display / Write / Set / Subtract / Exit
  / Read / Call / Multiply / Divide / Open / Close / Evaluate / String / Unstring / Inspect
  / Initialize / Accept / Search / Continue / NextSentence / Stop / Goback / Rewrite / Delete
  / Start / Sort / Release / Return / Cancel / Alter / Enter

// The phrases that make a statement conditional. Each gives `onException` and `onSuccess`.

SizeErrorPhrases
  = onException:(SizeError @Statements)? onSuccess:("NOT" SizeError @Statements)?
    { return statements.phrases(p, "size-error", onException, onSuccess); }

AtEndPhrases
  = onException:(AtEnd @Statements)? onSuccess:("NOT" AtEnd @Statements)?
    { return statements.phrases(p, "at-end", onException, onSuccess); }

InvalidKeyPhrases
  = onException:(InvalidKey @Statements)? onSuccess:("NOT" InvalidKey @Statements)?
    { return statements.phrases(p, "invalid-key", onException, onSuccess); }

EndOfPagePhrases
  = onException:(EndOfPage @Statements)? onSuccess:("NOT" EndOfPage @Statements)?
    { return statements.phrases(p, "end-of-page", onException, onSuccess); }

OverflowPhrases
  = onException:(Overflow @Statements)? onSuccess:("NOT" Overflow @Statements)?
    { return statements.phrases(p, "overflow", onException, onSuccess); }

ExceptionPhrases
  = onException:((Exception / Overflow) @Statements)? onSuccess:("NOT" Exception @Statements)?
    { return statements.phrases(p, "exception", onException, onSuccess); }

SizeError = "ON"? "SIZE" "ERROR"

AtEnd = "AT"? "END"

InvalidKey = "INVALID" "KEY"?

EndOfPage = "AT"? ("END-OF-PAGE" / "EOP")

Overflow = "ON"? "OVERFLOW"

Exception = "ON"? "EXCEPTION"
