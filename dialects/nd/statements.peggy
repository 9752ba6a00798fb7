// The statements of ND-COBOL, but for those on the screen.

{{
  import * as loops from "./loops.js";
  import * as ndConsole from "./console.js";
}}

Statement = Inherited / Do / ExitDo / Exhibit / NdUnlock

// One END-IF, or a period, closes a whole chain of ELSE-IF.
If = "IF" arm:IfArm terminated:"END-IF"? { return node("if", { ...arm, terminated }); }

IfArm
  = condition:Condition "THEN"? whenTrue:Statements whenFalse:(ElseIf / Else @Statements)?
    { return fields({ condition, whenTrue, whenFalse }); }

ElseIf = "ELSE-IF" arm:IfArm { return [node("if", arm)]; }

// A period in the body closes only what the body opened.
Do
  = "DO" counting:Counting? parts:(!LastPeriod @LoopPart)* rest:("END-DO" { return []; } / &LastPeriod @LoopPart* "END-DO")?
    &(&{ return rest !== null; } / LastPeriod)
    {
      if (rest === null) return loops.unended(p, offset(), counting, parts);
      return loops.loop(p.at(offset()), counting, [...parts, ...rest]);
    }

LastPeriod = "." (!. / &{ return p.looksLikeHeader(offset()); } ProcedureWord)

Counting
  = "FOR" item:Reference "FROM" from:Expression down:("UP" { return null; } / "DOWN")?
    by:("BY" @Number)? "TO" to:Expression
    { return fields({ item, from, down, by, to }); }

LoopPart
  = "WHILE" condition:Condition { return loops.exitUnless(condition, token().at); }
  / Statements
  / $"."

ExitDo
  = "EXIT-DO" { return node("leave", { what: "loop" }); }
  / "EXIT-ALL-DO" { return node("leave", { what: "all-loops" }); }

// In EXIT PERFORM, the EXIT stands alone.
ExitedConstruct = Nothing

// UPON and FROM name a device that need not be declared, and change nothing.
Display
  = "DISPLAY" operands:Operand+ Upon? noAdvancing:("WITH"? "NO" "ADVANCING")? Upon?
    { return node("display", { operands, stream: "output", noAdvancing }); }

Upon = "UPON" Word

AcceptSource = $"CPU-TIME" / $("DATE" / "DAY" / "TIME") / Word { return "input"; }

Stop
  = "STOP" literal:Literal { return ndConsole.stopForOperator(p, offset(), literal); }
  / Inherited

Exhibit = "EXHIBIT" "NAMED"? operands:Operand+ { return ndConsole.exhibit(p.at(offset()), operands); }

OpenGroup
  = mode:OpenMode
    @(file:FileName option:OpenOption? shared:("WITH"? @SharingOption)*
      { return Object.assign(fields({ file, mode, option }), ...shared); })+

SharingOption
  = "MULTI-USER-MODE" { return { sharing: "all" }; }
  / "IMMEDIATE-WRITE" { return { writeThrough: true }; }
  / "MANUAL-UNLOCK" { return { multipleLocks: true }; }

ReadOption = "WITH"? "LOCK" { return { lock: "lock" }; } / Inherited

WriteOption = "WITH"? "LOCK" { return { lock: true }; } / Inherited

NdUnlock = "UNLOCK" @(file:FileName { return node("unlock", { file }); })+
