// Micro Focus COBOL's clauses and statements for files.

{{
  import * as assigned from "./assignments.js";
}}

Select
  = "SELECT" prefixes:SelectPrefix* name:Word clauses:SelectClause* "."
    { return files.select(p, offset(), name, assigned.withDefaults(p, offset(), name, [...prefixes, ...clauses])); }

SelectPrefix = "NOT" "OPTIONAL" { return { mustExist: true }; } / Inherited

SelectClause
  = LockModeClause
  / "LOCKING" "IS"? @("EXCLUSIVE" { return { sharing: "none" }; } / lockMode:$("MANUAL" / "AUTOMATIC") { return { lockMode }; })
  / sharing:Sharing { return { sharing }; }
  / ("FILE" / "SORT")? "STATUS" "IS"? status:QualifiedName (!SelectClause Word)? { return { status }; }
  / "ACTUAL" "KEY"? "IS"? relativeKey:QualifiedName { return { relativeKey }; }
  / "PASSWORD" "IS"? QualifiedName { return {}; }
  / "WITH"? "ROLLBACK" { return { multipleLocks: true }; }
  / Inherited

Sharing
  = "SHARING" "WITH"? @("ALL" "OTHER"? { return "all"; } / "NO" "OTHER"? { return "none"; } / "READ" "ONLY" { return "readers"; })

// Gives a part of the FileControl node, and how a bare word is to be taken.
Assignment
  = binding:($("EXTERNAL" / "DYNAMIC"))? device:FileDevice? name:OutsideName? &{ return device !== null || name !== null; }
    { return assigned.assignment(p, offset(), binding, device, name); }

FileDevice
  = ("LINE" "ADVANCING" "FILE"? / "PRINTER" / "PRINTER-1" / "PRINT") { return "printer"; }
  / "MULTIPLE"? ("REEL" / "UNIT") "FILE"? { return "disk"; }
  / ("DISK" / "DISC" / "RANDOM" / "TAPE" / "INPUT" / "OUTPUT" / "INPUT-OUTPUT" / "FILE" !"STATUS") { return "disk"; }
  / $("KEYBOARD" / "DISPLAY")

OutsideName = ("FROM" / "USING" / "VARYING") @QualifiedName / Text / !SelectClause @AssignedName

Organization
  = ("RECORD" / "BINARY") @$"SEQUENTIAL"
  / "SEQUENTIAL" { return assigned.plainSequential(p, offset()); }
  / Inherited

KeyParts = JoinedKeyParts / Inherited

IOControlClause = "APPLY" (!"ON" Word)+ "ON" Names { return {}; } / Inherited

FileClause
  = "RECORDING" "MODE"? "IS"? recording:RecordingMode { return { recording }; }
  / "IS"? "THREAD-LOCAL" { return {}; }
  / Inherited

RecordingMode = ("F" / "FIXED") { return "fixed"; } / ("V" / "VARIABLE" / "U" / "S") { return "variable"; }

LabelClause = "LABEL" ("RECORD" / "RECORDS") IsAre ("STANDARD" / "OMITTED" / (!FileClause Word)+)

ValueOfClause = "VALUE" "OF"? ("FILE-ID" / "ID") "IS"? fileId:(Text / QualifiedName) { return { fileId }; } / Inherited

OpenGroup
  = exclusive:"EXCLUSIVE"? mode:OpenMode sharing:Sharing?
    @(file:FileName option:OpenOption? lock:("WITH"? "LOCK")?
      { return fields({ file, mode, option, sharing: exclusive || lock ? "none" : sharing }); })+

CloseOption = Inherited / "WITH"? "DISP" { return null; }

ReadOption = "WITH"? lock:ReadLock { return { lock }; } / ("WITH" &"KEY")? @Inherited

ReadLock
  = "NO" "LOCK" { return "none"; }
  / "KEPT" "LOCK" { return "kept"; }
  / "IGNORE" "LOCK" { return "ignore"; }
  / "WAIT" "LOCK"? { return "wait"; }
  / $"LOCK"

WriteOption = KeepsLock / Inherited

KeepsLock = "WITH"? "NO" "LOCK" { return {}; } / "WITH"? "LOCK" { return { lock: true }; }

Rewrite
  = "REWRITE" record:Reference from:From? lock:KeepsLock? phrases:InvalidKeyPhrases terminated:"END-REWRITE"?
    { return node("rewrite", { record, from, ...lock, ...phrases, terminated }); }

Delete = "DELETE" "FILE" files:Names { return node("delete-file", { files }); } / Inherited

// Without a transaction log, both verbs only free the locks of the run.
Statement
  = Inherited
  / "UNLOCK" file:FileName ("RECORD" / "RECORDS")? { return node("unlock", { file }); }
  / "COMMIT" { return node("unlock", {}); }
  / "ROLLBACK" { return assigned.rollback(p, offset()); }
