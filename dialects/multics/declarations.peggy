// How Multics COBOL declares characters, data and files.

{{
  import * as editing from "./editing.js";
  import * as switches from "./switches.js";
}}

SpecialName
  = "CURRENCY" "SIGN"? "IS"? sign:Text stored:("OBJECT" "SIGN"? "IS"? @Text)?
    { return editing.currency(p, sign, stored); }
  / "DECIMAL-POINT" "IS"? written:Point stored:("OBJECT" "IS"? @Point)?
    { return editing.decimalPoint(p, written, stored); }
  / Inherited

Point = $("COMMA" / "DECIMAL-POINT")

// What the bare word COMP means is settled afterwards, as the Control Division may change it.
Usage
  = ("COMP" / "COMPUTATIONAL") { return "comp"; }
  / ("COMP-5" / "COMPUTATIONAL-5") { return "packed"; }
  / ("COMP-6" / "COMPUTATIONAL-6" / "COMP-2" / "COMPUTATIONAL-2") { return "word"; }
  / ("COMP-7" / "COMPUTATIONAL-7" / "COMP-1" / "COMPUTATIONAL-1") { return "half-word"; }
  / ("COMP-8" / "COMPUTATIONAL-8") { return "digits"; }
  / $("DISPLAY" / "INDEX")

DataSection = Inherited / ConstantSection

FileClause
  = "RECORDING" "MODE"? "IS"? mode:Word &{ return mode === "F" || mode === "V"; }
    { return { recording: mode === "F" ? "fixed" : "variable" }; }
  / Inherited

SelectPrefix = "EXTERNAL" { return { sharedAs: "" }; } / Inherited

SelectClause
  = "FILE"? "STATUS" "IS"? status:QualifiedName detail:(!SelectClause @QualifiedName)?
    { return detail ? { status, statusCodes: [detail] } : { status }; }
  / CatalogWord "IS"? catalog:(Text / QualifiedName) { return { catalog }; }
  / "WITH"? "FLR" { return { recording: "fixed" }; }
  / "WITH"? ("VLR" / "SPANNED") { return { recording: "variable" }; }
  / "WITH"? ("SSF" / "BSN") { return {}; }
  / Inherited

CatalogWord = "CATALOG-NAME" / "CATALOGUE-NAME" / "CATALOG-NAMES" / "CATALOGUE-NAMES"

Assignment = Word { return switches.assignment(p, offset()); }

Organization = ("MULTICS" / "ANSI" / "IBM-OS" / "IBM-DOS")? @("STREAM" { return "line-sequential"; } / Inherited)

IOControlClause
  = "APPLY" parts:(!"ON" @Applied)+ "ON" names:Names { return switches.apply(p, names, parts); }
  / Inherited

Applied
  = ("FILE" "IS"?)? "TEMPORARY" { return { temporary: true }; }
  / ("FILE" "IS"?)? "PERMANENT" { return {}; }
  / "NO"? "DETACH" ("AT" "CLOSE")? { return {}; }
  / "ATTACH-OPTIONS" IsAre attach:(Text / QualifiedName) { return { attach }; }
  / "TAPE-OPTIONS" (!("ON" / ".") .)* { return {}; }
