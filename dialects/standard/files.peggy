// How files are declared: SELECT, I-O-CONTROL and the File Section.

{{
  import * as files from "./files.js";
}}

Select
  = "SELECT" prefixes:SelectPrefix* name:Word clauses:SelectClause* "."
    { return files.select(p, offset(), name, [...prefixes, ...clauses]); }

SelectPrefix = "OPTIONAL" { return { optional: true }; }

// Gives a part of the FileControl node.
SelectClause
  = "ASSIGN" "TO"? @Assignment
  / "RESERVE" (Integer / "NO") "ALTERNATE"? ("AREA" / "AREAS")? { return {}; }
  / "RELATIVE" "KEY"? "IS"? relativeKey:QualifiedName { return { relativeKey }; }
  / ("ORGANIZATION" "IS"?)? organization:Organization { return { organization }; }
  / "ACCESS" "MODE"? "IS"? access:$("SEQUENTIAL" / "RANDOM" / "DYNAMIC") { return { access }; }
  / "PADDING" "CHARACTER"? "IS"? (QualifiedName / Literal) { return {}; }
  / "RECORD" "DELIMITER" "IS"? ("STANDARD-1" / Word) { return {}; }
  / "RECORD" "KEY"? "IS"? recordKey:RecordKey { return { recordKey }; }
  / "ALTERNATE" "RECORD"? "KEY"? "IS"? key:RecordKey { return { alternateKeys: [key] }; }
  / "FILE"? "STATUS" "IS"? status:QualifiedName { return { status }; }

Assignment
  = "USING" assign:QualifiedName { return { assign }; }
  / assign:(Text / AssignedName) { return { assign }; }

// Whether this names an item or the file itself is known once the Data Division has been read.
AssignedName = name:QualifiedName { return files.assignedName(p, offset(), name); }

Organization
  = "LINE" "SEQUENTIAL" { return "line-sequential"; }
  / "RECORD"? @$"SEQUENTIAL"
  / $("RELATIVE" / "INDEXED")

RecordKey
  = item:QualifiedName parts:KeyParts? duplicates:("WITH"? "DUPLICATES")?
    { return fields({ item, parts, duplicates }); }

KeyParts = "SOURCE" "IS"? @QualifiedName+

IOControl = "I-O-CONTROL" "." @(@IOControlClause "."?)* "."?

IOControlClause
  = "SAME" "RECORD" "AREA"? "FOR"? names:Names { return { sameRecordAreas: [names] }; }
  / "SAME" ("SORT" / "SORT-MERGE")? "AREA"? "FOR"? Names { return {}; }
  / "MULTIPLE" "FILE" "TAPE"? "CONTAINS"? (Name ("POSITION" Integer)?)+ { return {}; }
  / "RERUN" ("ON" (Word / Text))? "EVERY"? RerunInterval { return {}; }

RerunInterval
  = (("END" "OF"?)? ("REEL" / "UNIT") / Integer "RECORDS") "OF"? Name
  / Integer "CLOCK-UNITS"
  / Word

FileSection = "FILE" "SECTION" "." @(FileDescription / BadFileDescription)*

FileDescription
  = level:$("FD" / "SD") name:Word clauses:FileClause* "." records:Entries
    { return files.describe(p, offset(), level, name, clauses, records); }

BadFileDescription = !(Header / Headless / !.) &{ return complain("entry"); } ThroughPeriod Entries { return []; }

// Gives a part of the FileDescription node.
FileClause
  = "IS"? "EXTERNAL" { return { external: true }; }
  / "IS"? "GLOBAL" { return { global: true }; }
  / BlockClause
  / "RECORD" size:RecordSize { return { size }; }
  / LabelClause { return {}; }
  / ValueOfClause
  / "DATA" ("RECORD" / "RECORDS") IsAre Word+ { return {}; }
  / linage:Linage { return { linage }; }
  / "CODE-SET" "IS"? codeSet:Name { return { codeSet }; }
  / ("REPORT" / "REPORTS") IsAre reports:Name+ { return { reports }; }

BlockClause
  = "BLOCK" "CONTAINS"? Integer ("TO" Integer)? ("RECORDS" / "CHARACTERS")? { return {}; }

RecordSize
  = "IS"? "VARYING" "IN"? "SIZE"? min:("FROM"? @Integer)? max:("TO" @Integer)? "CHARACTERS"?
    dependingOn:DependingOn?
    { return fields({ min, max, varying: true, dependingOn }); }
  / "CONTAINS"? min:(@Integer "TO")? max:Integer "CHARACTERS"? dependingOn:DependingOn?
    { return fields({ min, max, varying: dependingOn && true, dependingOn }); }

DependingOn = "DEPENDING" "ON"? @QualifiedName

LabelClause = "LABEL" ("RECORD" / "RECORDS") IsAre ("STANDARD" / "OMITTED")

ValueOfClause = "VALUE" "OF" (Word "IS"? (QualifiedName / Literal))+ { return {}; }

Linage
  = "LINAGE" "IS"? lines:LineCount "LINES"? margins:LinageMargin*
    { return Object.assign({ lines }, ...margins); }

LinageMargin
  = "WITH"? "FOOTING" "AT"? footing:LineCount { return { footing }; }
  / "LINES"? "AT"? margin:$("TOP" / "BOTTOM") count:LineCount { return { [margin]: count }; }

LineCount = Number / QualifiedName
