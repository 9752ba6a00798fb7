// What the operating system did. Each statement is read as a request to a port, and the rewrites
// then replace the requests that one process can carry out itself.

{{
  import * as hostServices from "./host-services.js";
  import * as nodes from "../common/nodes.js";
}}

HostStatement
  = verb:$("PROCESS" / "RUN" / "EXECUTE") start:TaskStart { return hostServices.request(token(), "tasks", verb, start); }
  / verb:$("CONTINUE" / "DETACH") !SectionName points:ControlPoint+ { return hostServices.request(token(), "tasks", verb, points); }
  / EventStatement
  / Checkpoint
  / "ZIP" job:JobText { return hostServices.request(token(), "jobs", "call system", [job]); }
  / "DEALLOCATE" areas:Reference+ { return hostServices.request(token(), "direct-io", "deallocate", areas); }
  / DataBaseVerb (!"." .)* { return hostServices.dataBaseStatement(p, offset()); }

Call
  = "CALL" "PROGRAM" "DUMP" { return hostServices.request(token(), "dumps", "call program dump", []); }
  / "CALL" "SYSTEM" "WITH"? job:JobText { return hostServices.request(token(), "jobs", "call system", [job]); }
  / "CALL" start:TaskStart { return hostServices.request(token(), "tasks", "call", start); }
  / "CALL" @ProcedureCall

Enter = "ENTER" @ProcedureCall

ProcedureCall
  = name:SectionText args:ActualParameters
    { return hostServices.request(p.tokens[offset() - 1], "binder", "call", [name, ...args]); }

TaskStart = point:ControlPoint "WITH" name:SectionText args:ActualParameters { return [point, name, ...args]; }

ActualParameters = args:("USING" @ListedExpression+)? { return args ?? []; }

SectionText = name:ProcedureWord { return nodes.text(name, token().at); }

SectionName = &{ return p.isWord(offset()) && !p.scope.has(token().text); } @SectionText

JobText = &{ return p.scope.hasFile(token()?.text); } @SectionText / Reference

ControlPoint = &{ return hostServices.isControlPoint(p, offset()); } @Reference

// Gives the task, its subscript if it has one, and the attribute's name.
TaskAttribute
  = ("MYSELF" / "MYJOB" / &{ return hostServices.isControlPoint(p, offset()); } .)
    "(" subscript:(!(AnyWord ")") @ListedExpression)? name:AttributeText ")"
    { return [nodes.text(token().text, token().at), ...(subscript ? [subscript] : []), name]; }

AttributeText = &{ return !p.scope.has(token()?.text); } name:AnyWord { return nodes.text(name, token().at); }

SetTaskAttribute
  = "SET" attribute:TaskAttribute "TO" value:("VALUE" @AttributeText / Expression)
    { return hostServices.request(token(), "tasks", "set attribute", [...attribute, value]); }

MoveTaskAttribute
  = "MOVE" attribute:TaskAttribute "TO" targets:Reference+
    { return hostServices.request(token(), "tasks", "get attribute", [...attribute, ...targets]); }

TaskAttributeOperand = TaskAttribute { return hostServices.taskAttributeOperand(p, offset()); }

EventStatement
  = "CAUSE" resets:("AND" "RESET")? events:Reference+
    { return hostServices.request(token(), "events", resets ? "cause and reset" : "cause", events); }
  / verb:$("RESET" / "UNLOCK") events:Reference+ { return hostServices.request(token(), "events", verb, events); }
  / "LOCK" lock:("(" @Reference ")" / Reference) phrases:("AT"? "LOCKED" @Outcomes)?
    { return { ...hostServices.request(token(), "events", "lock", [lock]), ...phrases }; }
  / "ATTACH" section:SectionText "TO" event:Reference
    { return hostServices.request(token(), "events", "attach", [section, event]); }
  / verb:$("ALLOW" / "DISALLOW" / "DETACH") sections:("INTERRUPT" { return []; } / SectionName+)
    { return hostServices.request(token(), "events", verb, sections); }
  / Wait

Wait
  = ("WAIT" / "AWAIT") attribute:(TaskAttribute / "INTERRUPT" { return []; })
    { return hostServices.request(token(), "tasks", "wait", attribute); }
  / ("WAIT" / "AWAIT") resets:("AND" "RESET")? operands:ListedExpression+ giving:("GIVING" @Reference)?
    phrases:ExceptionPhrases
    { return { ...hostServices.wait(token(), resets, operands, giving), ...phrases }; }

Checkpoint
  = "CHECKPOINT" ("TO"? ("DISK" / "DISKPACK"))? ("WITH"? ("PURGE" / "LOCK"))? phrases:ExceptionPhrases
    { return { ...hostServices.checkpoint(p, offset(), range().end), ...phrases }; }

DataBaseVerb
  = "FIND" / "STORE" / "CREATE" / "RECREATE" / "MODIFY" / "FREE" / "INSERT" / "REMOVE"
  / "BEGIN-TRANSACTION" / "END-TRANSACTION" / "DMTERMINATE" / "OPEN" ("UPDATE" / "INQUIRY")

// A member of a switch of direct files is picked by a subscript.
FileName
  = file:Inherited member:(&{ return hostServices.isDirect(p, file.name); } @Subscripts)?
    { return hostServices.member(file, member); }

Read = "READ" @DirectTransfer / Inherited

Write = "WRITE" @DirectTransfer / Inherited

DirectTransfer
  = &{ return hostServices.isDirect(p, token()?.text); } file:FileName key:("KEY" "IS"? @Expression)?
    ("INTO" / "FROM") area:Reference event:("USING" @Reference)? phrases:ExceptionPhrases
    { return { ...hostServices.transfer(p.tokens[offset() - 1], file, { area, key, event }), ...phrases }; }
