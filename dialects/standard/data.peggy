// The Data Division.

{{
  import * as entries from "./entries.js";
  import { lacksProcedureHeader } from "./syntax-errors.js";
}}

DataDivision = DataHeader @(DataSection / BadDataSection)*

DataHeader = "DATA" "DIVISION" "."

// Gives a part of the DataDivision node.
DataSection
  = files:FileSection { return { files: files.flat() }; }
  / "WORKING-STORAGE" "SECTION" "." workingStorage:Entries { return { workingStorage }; }
  / "LOCAL-STORAGE" "SECTION" "." localStorage:Entries { return { localStorage }; }
  / "LINKAGE" "SECTION" "." linkage:Entries { return { linkage }; }

BadDataSection
  = !(. "DIVISION" / "END" "PROGRAM" / Headless / !.) &{ return complain("section"); } . (!Header .)*
    { return {}; }

Entries = list:(Entry / BadEntry)* { return entries.nest(p, list.flat()); }

// Gives a DataEntry, a ConditionEntry, or a list of them.
Entry = ConditionEntry / RenamesEntry / DataEntry / "." { return []; }

BadEntry = !EndOfEntries &{ return complain("entry"); } ThroughPeriod { return []; }

// The Procedure Division, when its header is lost or misspelt. The rest of the program is skipped.
Headless = &{ return lacksProcedureHeader(p, offset()); } .

EndOfEntries = Header / Headless / "FD" / "SD" / "RD" / "CD" / !.

Level "a level number" = Integer

DataEntry
  = level:Level name:EntryName? clauses:DataClause* "."
    { return entries.entry(p, offset(), level, name, clauses); }

EntryName = "FILLER" { return null; } / !UsageClause @Word

RenamesEntry
  = level:Level &{ return level === 66; } name:Word
    "RENAMES" from:QualifiedName through:(Through @QualifiedName)? "."
    { return entries.entry(p, offset(), level, name, [{ renames: fields({ from, through }) }]); }

ConditionEntry
  = level:Level &{ return level === 88; } name:Word ValueWord values:ValueRange+
    whenFalse:("WHEN"? "SET"? "TO"? "FALSE" "IS"? @Constant)? "."
    { return node("condition-entry", { name, values, whenFalse }); }

// Gives a part of the DataEntry node.
DataClause
  = PictureClause
  / ValueWord value:Constant { return { value }; }
  / UsageClause
  / "REDEFINES" redefines:Word { return { redefines }; }
  / occurs:Occurs { return { occurs }; }
  / sign:SignClause { return { sign }; }
  / SyncWord side:($("LEFT" / "RIGHT"))? { return { sync: side ?? "default" }; }
  / JustifiedWord "RIGHT"? { return { justified: true }; }
  / "BLANK" "WHEN"? ("ZERO" / "ZEROS" / "ZEROES") { return { blankWhenZero: true }; }
  / "IS"? "EXTERNAL" { return { external: true }; }
  / "IS"? "GLOBAL" { return { global: true }; }

PictureClause = PictureWord "IS"? picture:Picture { return { picture }; }

Picture "a picture" = "<picture>" { return token().text; }

UsageClause = ("USAGE" "IS"?)? usage:Usage { return { usage }; }

// Gives a name among the usages of the dialect's machine.
Usage
  = ("COMP" / "COMPUTATIONAL" / "BINARY") { return "binary"; }
  / "PACKED-DECIMAL" { return "packed"; }
  / "PROGRAM-POINTER" { return "pointer"; }
  / $("DISPLAY" / "INDEX" / "POINTER" / "FLOAT-SHORT" / "FLOAT-LONG")

SignClause
  = ("SIGN" "IS"?)? place:$("LEADING" / "TRAILING") separate:("SEPARATE" "CHARACTER"?)?
    { return fields({ place, separate }); }

Occurs
  = OccursWord min:(@Integer "TO")? max:Integer "TIMES"? dependingOn:DependingOn? order:TableOrder*
    { return entries.occurs(p, min, max, dependingOn, order); }

TableOrder
  = keys:OrderKeys { return { keys }; }
  / "INDEXED" "BY"? first:Word others:(!DataClause @DeclaredWord)* { return { indexes: [first, ...others] }; }

OrderKeys
  = "ON"? order:$("ASCENDING" / "DESCENDING") "KEY"? "IS"? items:(!DataClause @QualifiedName)+
    { return items.map((item) => (order === "descending" ? { item, descending: true } : { item })); }

PictureWord = "PIC" / "PICTURE"

ValueWord = ("VALUE" / "VALUES") IsAre

OccursWord = "OCCURS"

SyncWord = "SYNC" / "SYNCHRONIZED"

JustifiedWord = "JUST" / "JUSTIFIED"
