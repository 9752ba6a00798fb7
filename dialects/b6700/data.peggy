// The Data Division.

{{
  import * as binding from "./host/binding.js";
  import * as dataEntries from "./data-entries.js";
  import * as requests from "./host/requests.js";
}}

// LINKAGE owns its storage. Parameters are whichever items the Procedure Division header names.
DataSection
  = "LINKAGE" "SECTION" "." workingStorage:Entries { return { workingStorage }; }
  / "LOCAL-STORAGE" "SECTION" "." FormalParameters* { return {}; }
  / "DATA-BASE" "SECTION" "." (!Header .)* { return requests.dataBase(p, offset()); }
  / Inherited
  / ConstantSection

FormalParameters = "LD" name:Word "." formals:Entries { binding.declareFormals(p, name, formals); }

EndOfEntries = Inherited / "LD"

FileClause
  = "RECORDING" "MODE"? "IS"? ("STANDARD" / "NON-STANDARD") { return {}; }
  / "FILE" "CONTAINS"? areas:Integer size:("BY" @Integer)? "RECORDS"?
    { return { capacity: areas * (size ?? 1) }; }
  / "RECORD" "CONTAINS"? Integer ("TO" Integer)? Usage? SizeUnit? { return {}; }
  / "LABEL" ("RECORD" / "RECORDS") IsAre labels:Word+ { return { labels }; }
  / "SAVE-FACTOR" "IS"? (Integer / QualifiedName) { return {}; }
  / ("KEYSPERENTRY" / "AREAOVERFLOW" / "FILEOVERFLOW") "IS"? (Integer / QualifiedName) { return {}; }
  / Inherited

BlockClause
  = "BLOCK" "CONTAINS"? varies:(Integer "TO")? Integer ("RECORDS" / SizeUnit)?
    { return varies ? { recording: "variable" } : {}; }

SizeUnit = "CHARACTERS" / "WORDS"

LabelClause
  = "LABEL" ("RECORD" / "RECORDS") IsAre ("STANDARD" / "OMITTED" ("WITH"? "MULTIPLE" "AT"? "END")?)

TitleWord = "ID" / "IDENTIFICATION" / &{ return token()?.text === "TITLE"; } .

ValueOfClause = ValueWord "OF" TitleWord "IS"? title:(Title / QualifiedName) { return { title }; }

DataEntry = entry:Inherited { return dataEntries.declare(p, entry); }

DataClause
  = Inherited
  / ("SIZE" / "SZ") "IS"? (Integer "TO")? size:Integer usage:Usage? "CHARACTERS"? lengthItem:DependingOn?
    { return fields({ size, usage, lengthItem }); }
  / "BZ" { return { blankWhenZero: true }; }
  / reach:$("LOCAL" / "OWN") { return { reach }; }
  / ("RECEIVED" "BY"?)? received:$("REFERENCE" / "REF" / "CONTENT") { return { received }; }
  / "RECORD" "AREA" { return { recordArea: true }; }
  / ("RANGE" "IS"? Literal Through Literal / "SEGMENT") { return {}; }
  / "WITH"? ("LOWER-BOUND" / "LOWER-BOUNDS") { return {}; }

PictureClause
  = part:Inherited lengthItem:DependingOn?
    { return lengthItem ? dataEntries.variablePicture(p, part.picture, lengthItem) : part; }

ReportEntryClause = ("USAGE" "IS"?)? "DISPLAY-1" { return {}; } / Inherited

// The names that the machine lacks are replaced in data-entries.ts.
Usage
  = ("COMP" / "COMPUTATIONAL" / &Reserved "CMP") { return dataEntries.computational(token().options); }
  / ("COMP-1" / "COMPUTATIONAL-1" / &Reserved "CMP-1") { return "comp-1"; }
  / ("COMP-2" / "COMPUTATIONAL-2") { return "packed"; }
  / ("COMP-4" / "COMPUTATIONAL-4") { return "float"; }
  / ("COMP-5" / "COMPUTATIONAL-5") { return "double"; }
  / "INDEX" "FILE" ("CONTAINS"? Word+)? { return "switch-file"; }
  / ("CONTROL-POINT" / "CP") { return "control-point"; }
  / $("DISPLAY" / "DISPLAY-1" / "ASCII" / "INDEX" / "EVENT" / "LOCK")

// For the words that only an option reserves.
Reserved = !Word .

PictureWord = Inherited / "PC"

ValueWord = Inherited / "VA" IsAre

OccursWord = Inherited / "OC"

SyncWord = Inherited / "SY"

JustifiedWord = Inherited / "JS"
