// The statements on files.

{{
  import * as statements from "./statements.js";
}}

Open = "OPEN" groups:OpenGroup+ { return node("open", { files: groups.flat() }); }

OpenGroup = mode:OpenMode @(file:FileName option:OpenOption? { return fields({ file, mode, option }); })+

OpenMode = $("INPUT" / "OUTPUT" / "I-O" / "EXTEND")

OpenOption = $"REVERSED" / NoRewind

NoRewind = "WITH"? "NO" "REWIND" { return "no-rewind"; }

FileName = &DeclaredWord @Name

Close = "CLOSE" files:ClosedFile+ { return node("close", { files }); }

ClosedFile = file:FileName option:CloseOption? { return fields({ file, option }); }

CloseOption
  = ("REEL" / "UNIT") "FOR"? "REMOVAL" { return "reel-for-removal"; }
  / ("REEL" / "UNIT") NoRewind? { return "reel"; }
  / NoRewind
  / "WITH"? @$"LOCK"

Read
  = "READ" file:Name direction:ReadDirection? "RECORD"? more:ReadOption* phrases:ReadPhrases terminated:"END-READ"?
    { return node("read", Object.assign({ file, terminated }, phrases, direction, ...more)); }

ReadDirection = !NextSentence direction:$("NEXT" / "PREVIOUS") { return { direction }; }

ReadOption
  = "INTO" into:Reference { return { into }; }
  / "KEY" "IS"? key:Reference { return { key }; }

ReadPhrases
  = &("NOT"? AtEnd !("PROGRAM" / "DECLARATIVES")) phrases:AtEndPhrases { return { direction: "next", ...phrases }; }
  / InvalidKeyPhrases

Write
  = "WRITE" record:Reference from:From? more:WriteOption* phrases:WritePhrases terminated:"END-WRITE"?
    { return node("write", Object.assign({ record, from, terminated }, phrases, ...more)); }

From = "FROM" @Operand

WriteOption = when:$("BEFORE" / "AFTER") "ADVANCING"? by:Advance { return { advancing: { when, by } }; }

Advance
  = $"PAGE"
  / &{ return p.namesDevice(offset()); } name:Word { return statements.advance(p, offset(), name); }
  / @Amount ("LINE" / "LINES")?

WritePhrases
  = &("NOT"? EndOfPage) phrases:EndOfPagePhrases { return { endOfPage: true, ...phrases }; }
  / InvalidKeyPhrases

Rewrite
  = "REWRITE" record:Reference from:From? phrases:InvalidKeyPhrases terminated:"END-REWRITE"?
    { return node("rewrite", { record, from, ...phrases, terminated }); }

Delete
  = "DELETE" file:Name "RECORD"? phrases:InvalidKeyPhrases terminated:"END-DELETE"?
    { return node("delete", { file, ...phrases, terminated }); }

Start
  = "START" file:Name key:StartKey? phrases:InvalidKeyPhrases terminated:"END-START"?
    { return node("start", { file, key, ...phrases, terminated }); }

StartKey = "KEY" comparator:Comparator item:Reference { return { operator: comparator.operator, item }; }

Sort
  = verb:$("SORT" / "MERGE") file:Name keys:SortKeys+ duplicatesInOrder:("WITH"? "DUPLICATES" "IN"? "ORDER"?)?
    alphabet:("COLLATING"? "SEQUENCE" "IS"? @Name)? input:SortInput output:SortOutput
    { return node("sort", { verb, file, keys: keys.flat(), duplicatesInOrder, alphabet, ...input, ...output }); }

SortKeys = OrderKeys

SortInput
  = "USING" using:Names { return { using }; }
  / "INPUT" "PROCEDURE" "IS"? input:ProcedureRange { return { input }; }

SortOutput
  = "GIVING" giving:Names { return { giving }; }
  / "OUTPUT" "PROCEDURE" "IS"? output:ProcedureRange { return { output }; }

Release = "RELEASE" record:Reference from:From? { return node("release", { record, from }); }

Return
  = "RETURN" file:Name "RECORD"? into:("INTO" @Reference)? phrases:AtEndPhrases terminated:"END-RETURN"?
    { return node("return", { file, into, ...phrases, terminated }); }
