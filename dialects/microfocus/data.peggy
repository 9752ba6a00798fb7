// How Micro Focus COBOL describes data.

{{
  import * as described from "./descriptions.js";
}}

Entry
  = ConstantEntry
  / entry:(Inherited / EmbeddedEntry) { return described.note(p, [entry].flat()); }

ScreenEntry = ConstantEntry / Inherited

// Its header alone lets the program be called while it runs.
DataSection
  = &("LOCAL-STORAGE" "SECTION") section:Inherited { conventions.allowRecursion(p); return section; }
  / Inherited

DataClause
  = "IS"? "TYPEDEF" { return { typedef: true }; }
  / "IS"? "EXTERNAL" ("AS" / "BY") Text { return unsupported.externalName(p, offset()); }
  / "IS"? "THREAD-LOCAL" { return {}; }
  / Inherited

UsageClause
  = Inherited
  / ("USAGE" "IS"? / "TYPE" "TO"?)? type:Word &{ return described.isType(p, type); } { return { type }; }
  / ("USAGE" "IS"?)? @ObjectReference

Usage
  = ("COMP-3" / "COMPUTATIONAL-3") { return "packed"; }
  / ("COMP-4" / "COMPUTATIONAL-4") { return "binary"; }
  / ("COMP-5" / "COMPUTATIONAL-5") { return "comp-5"; }
  / ("COMP-X" / "COMPUTATIONAL-X") { return "comp-x"; }
  / ("COMP-6" / "COMPUTATIONAL-6") { return "comp-6"; }
  / ("COMP-0" / "COMPUTATIONAL-0") { return "comp-0"; }
  / ("COMP-1" / "COMPUTATIONAL-1") { return "float-short"; }
  / ("COMP-2" / "COMPUTATIONAL-2") { return "float-long"; }
  / size:$("BINARY-CHAR" / "BINARY-SHORT" / "BINARY-LONG" / "BINARY-DOUBLE") sign:($("SIGNED" / "UNSIGNED"))?
    { return sign === "unsigned" ? `${size}-unsigned` : size; }
  / "PROCEDURE-POINTER" { return "pointer"; }
  / ("NATIONAL" / "DISPLAY-1") { return "display"; }
  / Inherited
