// How ND-COBOL declares data and files.

{{
  import * as ndFiles from "./recording.js";
}}

IdentificationHeader = ("IDENTIFICATION" / "ID") "DIVISION"

// BINARY and the other usages of later COBOL are free to be names.
EntryName = "FILLER" { return null; } / Word

Usage
  = ("COMP-1" / "COMPUTATIONAL-1") { return "binary"; }
  / ("COMP-2" / "COMPUTATIONAL-2") { return "float"; }
  / ("COMP-3" / "COMPUTATIONAL-3") { return "packed"; }
  / Inherited

DataClause
  = "EXPORT" { return { external: true, sharing: "export" }; }
  / "IMPORT" "COMMON" { return { external: true }; }
  / "IMPORT" { return { external: true, sharing: "import" }; }
  / ("SYNC-2" / "SYNCHRONIZED-2") side:($("LEFT" / "RIGHT"))?
    { return { sync: side ?? "default", syncBytes: 4 }; }
  / Inherited

FileClause
  = "RECORDING" "MODE"? "IS"? mode:RecordingMode { return ndFiles.recordingMode(p, offset(), mode); }
  / Inherited

RecordingMode = "TEXT-FILE" { return "T"; } / Word

ValueOfClause = "VALUE" "OF" "FILE-ID" "IS"? (Literal / QualifiedName) { return {}; } / Inherited
