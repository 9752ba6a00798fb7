// Compaq COBOL's clauses and statements for files.

{{
  import * as fileClauses from "./file-clauses.js";
}}

SelectClause
  = LockModeClause
  / BlockClause
  / "CODE-SET" "IS"? codeSet:Name { return { codeSet }; }
  / Inherited

RecordKey
  = item:QualifiedName parts:KeyParts? options:KeyOption*
    { return Object.assign(fields({ item, parts }), ...options); }

KeyOption
  = "WITH"? "DUPLICATES" { return { duplicates: true }; }
  / "DESCENDING" { return { descending: true }; }
  / "ASCENDING" { return {}; }

KeyParts = JoinedKeyParts

IOControlClause
  = "APPLY" techniques:Technique+ "ON"? names:Names { return fileClauses.apply(p, techniques, names); }
  / Inherited

// Gives a part of the FileControl node. Most only tune RMS.
Technique
  = "LOCK-HOLDING" { return { lockMode: "manual", multipleLocks: true }; }
  / "PRINT-CONTROL" { return { printer: true }; }
  / ("EXTENSION" / "PREALLOCATION" / "WINDOW") Integer { return {}; }
  / ("DEFERRED-WRITE" / "FILL-SIZE" / "MASS-INSERT" / "CONTIGUOUS" / "CONTIGUOUS-BEST-TRY") { return {}; }

FileClause
  = &("ACCESS" / "RELATIVE" / "ALTERNATE" / "FILE"? "STATUS" / "RECORD" "KEY" / "RECORD" "IS"? !"VARYING" Word)
    clause:SelectClause { return { selectClauses: [clause] }; }
  / Inherited

ValueOfClause
  = "VALUE" "OF" ("ID" / "FILE-ID") "IS"? id:(Text / QualifiedName) { return { id }; }

RegisterName
  = Inherited / "RMS-STS" / "RMS-STV" / "RMS-FILENAME"
  / "RMS-CURRENT-STS" / "RMS-CURRENT-STV" / "RMS-CURRENT-FILENAME"

OpenGroup
  = exclusive:"EXCLUSIVE"? mode:OpenMode
    @(file:FileName before:OpenOption? sharing:OpenSharing? after:OpenOption?
      { return fields({ file, mode, option: before ?? after, sharing: exclusive ? "none" : sharing }); })+

OpenSharing
  = "WITH"? "LOCK" { return "none"; }
  / "ALLOWING" "NO" "OTHERS"? { return "none"; }
  / "ALLOWING" "ALL" { return "all"; }
  / "ALLOWING" others:($("READERS" / "WRITERS" / "UPDATERS"))+
    { return others.every((other) => other === "readers") ? "readers" : "all"; }

ReadDirection = "PRIOR" { return { direction: "previous" }; } / Inherited

ReadOption = lock:RecordLock { return { lock }; } / Inherited

RecordLock
  = "REGARDLESS" "OF"? "LOCK"? { return "ignore"; }
  / ("ALLOWING" "UPDATERS" / "WITH"? "NO" "LOCK") { return "none"; }
  / ("ALLOWING" ("READERS" / "NO" "OTHERS"?) / "WITH"? "LOCK") { return "lock"; }

KeepsLock = "ALLOWING" "NO" "OTHERS"? { return { lock: true }; }

WriteOption = KeepsLock / Inherited

Rewrite
  = "REWRITE" record:Reference from:From? lock:KeepsLock? phrases:InvalidKeyPhrases terminated:"END-REWRITE"?
    { return node("rewrite", { record, from, ...lock, ...phrases, terminated }); }

// START only positions the file: the READ after it takes the lock.
Start
  = "START" file:Name RecordLock? key:StartKey? RecordLock? phrases:InvalidKeyPhrases terminated:"END-START"?
    { return node("start", { file, key, ...phrases, terminated }); }

RecordUnlock
  = "UNLOCK" file:FileName single:(!"ALL" "RECORD")? "ALL"? ("RECORDS" / "RECORD")?
    { return fileClauses.unlock(p, node("unlock", { file }), single !== null); }
