// The Control Division, which sets defaults for the program after it, and the program's frame.

{{
  import * as defaults from "./defaults.js";
}}

Program = ControlDivision? Inherited ("END" "COBOL" "."?)?

ProgramStart = "CONTROL" "DIVISION" / "END" "COBOL" / Inherited

Header = "END" "COBOL" / Inherited

ControlDivision
  = "CONTROL" "DIVISION" "."? ("DEFAULT" "SECTION" "."*)? clauses:(("DEFAULT" "FOR"?)? @Default "."?)*
    { defaults.declare(p, range().end, p.merge(offset(), clauses)); }

Default
  = "DISPLAY" &"SIGN" sign:SignClause { return { sign }; }
  / ("COMP" / "COMPUTATIONAL") "IS"? comp:Usage { return { comp }; }
  / ("NUMERIC" "LIMIT"? / "TEMPORARY") "IS"? digits:Integer { return defaults.precision(p, offset(), digits); }
  / "DISPLAY" "IS"? device:$("SYSOUT" / "CONSOLE") { return { console: device === "console" }; }
  / "ACCEPT" "IS"? ("SYSIN" / "CONSOLE") { return {}; }
  / "GENERATE" ("NO" / "SCALAR" / "AGGREGATE") "DESCRIPTORS" { return {}; }
  / "SYMBOLIC"? "QUEUE" (!"." .)* { return {}; }

// The compiler only warned of a missing header, or of a missing period after one.
IdentificationDivision
  = (IdentificationHeader "."?)? id:ProgramId { return programs.begin(p, offset(), id); }

EnvironmentDivision
  = "ENVIRONMENT" "DIVISION" "."? parts:(EnvironmentPart / BadEnvironmentPart)* { return parts.flat(); }
  / parts:EnvironmentPart+ { return parts.flat(); }

EnvironmentPart = ("CONFIGURATION" "SECTION" / InputOutputHeader) "."? { return []; } / Inherited

BadEnvironmentPart = !DataStart @Inherited

DataHeader = "DATA" "DIVISION" "."? / &DataStart

DataStart = ("FILE" / "WORKING-STORAGE" / "CONSTANT" / "LINKAGE") "SECTION"
