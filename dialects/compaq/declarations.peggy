// How Compaq COBOL declares programs and data.

{{
  import * as compaqMessages from "./messages.js";
  import * as symbols from "./symbols.js";
  import * as pointers from "./pointers.js";
}}

// IDENT is a label for the linker. Both kinds of ARITHMETIC are worked in exact decimals.
ProgramId
  = "PROGRAM-ID" "." name:ProgramName "IS"? attributes:ProgramAttribute* "PROGRAM"?
    ("WITH"? "IDENT" Text)? "." OptionsParagraph?
    { return Object.assign({ name }, ...attributes); }

OptionsParagraph = "OPTIONS" "." ("ARITHMETIC" "IS"? ("NATIVE" / "STANDARD") ".")?

ProgramName "a name" = name:Inherited { return name.toUpperCase(); }

DataSection
  = "SUB-SCHEMA" "SECTION" "." (!Header .)* { p.report(compaqMessages.codasyl(p.at(offset()))); return {}; }
  / Inherited

Entry = Inherited / EmbeddedEntry

Usage
  = ("COMP-1" / "COMPUTATIONAL-1") { return "float-short"; }
  / ("COMP-2" / "COMPUTATIONAL-2" / "FLOAT-EXTENDED") { return "float-long"; }
  / ("COMP-3" / "COMPUTATIONAL-3") { return "packed"; }
  / ("COMP-5" / "COMPUTATIONAL-5" / "COMP-X" / "COMPUTATIONAL-X") { return "binary"; }
  / size:BinarySize unsigned:("SIGNED" { return null; } / "UNSIGNED")?
    { return unsigned ? `${size}-unsigned` : size; }
  / Inherited

BinarySize
  = ("BINARY-CHAR" / "BINARY-SHORT") { return "binary-short"; }
  / $("BINARY-LONG" / "BINARY-DOUBLE")

Constant = "EXTERNAL" Word { return symbols.valueOf(p, offset() + 1); } / Inherited

DataClause
  = ValueWord "REFERENCE" "OF"? item:QualifiedName { return pointers.pointsAt(item); }
  / Inherited
