// The Identification and Environment Divisions.

{{
  import * as fileEntries from "./file-entries.js";
  import * as headings from "./headings.js";
}}

IdentificationHeader = ("IDENTIFICATION" / "ID") "DIVISION"

// The entry is a comment. Its first word, if there is one, serves as the name.
ProgramId = name:("PROGRAM-ID" "." @(@ProgramName "."?)?)? { return headings.programId(p, name); }

InputOutputHeader = ("INPUT-OUTPUT" / "I-O") "SECTION"

// A limit in words of code, which has nothing to do with the standard's segments.
ObjectComputerClause
  = "SEGMENT-LIMIT" "IS"? Integer { return {}; }
  / "DISK" "SIZE" Integer ("WORDS" / "MODULES")? { return {}; }
  / Inherited
  / Integer? HardwareName { return {}; }

SpecialName
  = title:Title "IS" mnemonic:Word { return headings.programTitle(p, mnemonic, title); }
  / Inherited

AlphabetOrder = "BCL" { return headings.bclOrder(p.at(offset())); } / Inherited

DeviceName
  = "CHANNEL" number:Integer { return headings.channel(p, offset(), number); }
  / HardwareName { return token().text; }
  / Word

Title = parts:Text|1.., "/"| { return headings.title(parts); }

HardwareName
  = "DISK" / "DISC" / "DISKPACK" / "DISKPACKS" / "PACKED" / "TAPE" / "TAPES" / "TAPE7" / "TAPE9"
  / "TAPE-7" / "TAPE-9" / "TAPE-PE" / "PETAPE" / "SORT-TAPE" / "SORT-TAPES" / "PRINTER" / "PRINTERS"
  / "BACKUP" / "READER" / "READERS" / "CARD-READER" / "CARD-READERS" / "READER-SORTER" / "PUNCH"
  / "CARD-PUNCH" / "PAPER-TAPE-READER" / "PAPER-TAPE-PUNCH" / "PT-READER" / "PT-PUNCH" / "REMOTE"
  / "SPO" / "KEYBOARD" / "MESSAGE-PRINTER" / "DISPLAY-UNIT"

Select
  = "SELECT" prefixes:SelectPrefix* name:Word clauses:SelectClause* "."
    { return fileEntries.select(p, offset(), name, [...prefixes, ...clauses]); }

SelectPrefix
  = Inherited
  / "LOCAL" { return { formal: true }; }
  / "GLOBAL" { return { ofHost: true }; }
  / ("RECEIVED" "BY"?)? ("REFERENCE" / "REF") { return {}; }

// The first device decides. Those after it were alternatives, or the media of a backup.
Assignment
  = capacity:(areas:Integer size:("*" @Integer)? { return areas * (size ?? 1); })?
    "INTERCHANGE"? direct:"DIRECT"? devices:AssignedDevice+
    { return fields({ capacity, direct, devices }); }

AssignedDevice
  = ("OR" / "AND")? Integer? (HardwareName / "SORT" / "MERGE" / "DIRECT" / "INTERCHANGE")
    { return p.tokens[range().end - 1].text; }

SelectClause
  = "RESERVE" (Integer / "NO" / QualifiedName) "ALTERNATE"? ("AREA" / "AREAS")? { return {}; }
  / ("FILE-LIMIT" / "FILE-LIMITS") IsAre limits:FileLimit+ { return { limits }; }
  / "ACTUAL" "KEY"? "IS"? actualKey:QualifiedName { return { actualKey }; }
  / ("SINGLE" / "BY" ("AREA" / "CYLINDER") / "SAVE" / "FOR"? "MULTIPLE" ("REEL" / "UNIT")) { return {}; }
  / "PROCESSING" "MODE"? "IS"? "SEQUENTIAL" { return {}; }
  / Inherited

FileLimit
  = from:(Number / QualifiedName) Through through:($"END" / Number / QualifiedName)
    { return { from, through }; }

Organization = $("SEQUENTIAL" / "INDEXED")

IOControlClause
  = "APPLY" (!("MULTIPLE" / "SAME" / "RERUN" / ".") .)* { return {}; }
  / "RERUN" ("ON" (HardwareName / Word))? "EVERY"? RerunInterval+ { return headings.rerun(p, offset()); }
  / Inherited
