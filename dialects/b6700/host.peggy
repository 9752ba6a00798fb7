// What the operating system did. Each statement is read as a request to a port, and the rewrites
// then replace the requests that one process can carry out itself.

{{
  import * as directFiles from "./host/direct-files.js";
  import * as hostAttributes from "./host/attributes.js";
  import * as requests from "./host/requests.js";
  import * as laterCobol from "./later-cobol.js";
  import * as nodes from "../common/nodes.js";
}}

HostStatement
  = verb:$("PROCESS" / "RUN" / "EXECUTE") start:TaskStart { return requests.request(token(), "tasks", verb, start); }
  / verb:$("CONTINUE" / "DETACH") !SectionName points:ControlPoint+ { return requests.request(token(), "tasks", verb, points); }
  / EventStatement
  / Checkpoint
  / "ZIP" job:JobText { return requests.request(token(), "jobs", "call system", [job]); }
  / "DEALLOCATE" areas:Reference+ { return requests.request(token(), "direct-io", "deallocate", areas); }
  / DataBaseVerb (!"." .)* { return requests.dataBaseStatement(p, offset()); }

Call
  = "CALL" "PROGRAM" "DUMP" { return requests.request(token(), "dumps", "call program dump", []); }
  / "CALL" "SYSTEM" "WITH"? job:JobText { return requests.request(token(), "jobs", "call system", [job]); }
  / "CALL" start:TaskStart { return requests.request(token(), "tasks", "call", start); }
  / "CALL" @ProcedureCall
  / &("CALL" Text) call:Inherited { return laterCobol.refuse(p, offset(), "CALL of a literal", call); }

Enter = "ENTER" @ProcedureCall

ProcedureCall
  = name:SectionText args:ActualParameters
    { return requests.request(p.tokens[offset() - 1], "binder", "call", [name, ...args]); }

TaskStart = point:ControlPoint "WITH" name:SectionText args:ActualParameters { return [point, name, ...args]; }

ActualParameters = args:("USING" @ListedExpression+)? { return args ?? []; }

SectionText = name:ProcedureWord { return nodes.text(name, token().at); }

SectionName = &{ return p.isWord(offset()) && !p.scope.has(token().text); } @SectionText

JobText = &{ return p.scope.hasFile(token()?.text); } @SectionText / Reference

ControlPoint = &{ return requests.isControlPoint(p, offset()); } @Reference

HostAttribute
  = &{ return hostAttributes.portOf(p, offset()) !== undefined; } owner:AnyText "("
    subscript:(!(AttributeNames ")" / Undeclared) @ListedExpression)?
    names:AttributeNames parameters:ListedExpression* ")"
    {
      const path = [owner, ...(subscript ? [subscript] : []), ...names, ...parameters];
      return { port: hostAttributes.portOf(p, offset()), name: names.at(-1).value, path };
    }

// An attribute may be a task with attributes of its own: PARTNER (STATUS).
AttributeNames = name:AnyText inner:("(" @AttributeNames ")")? { return [name, ...(inner ?? [])]; }

Undeclared = &{ return !p.scope.has(token()?.text); } AnyWord

AnyText = word:AnyWord { return nodes.text(word, token().at); }

SetHostAttribute
  = "SET" attribute:HostAttribute "TO" value:("VALUE" @AnyText / Expression)
    { return requests.request(token(), attribute.port, "set attribute", [...attribute.path, value]); }

// A control point or an area in a table has a subscript in the same place.
HostAttributeOperand
  = attribute:HostAttribute &{ return !p.scope.hasItem(attribute.name); }
    { return hostAttributes.operand(p, offset(), attribute); }

EventStatement
  = "CAUSE" resets:("AND" "RESET")? events:Reference+
    { return requests.request(token(), "events", resets ? "cause and reset" : "cause", events); }
  / verb:$("RESET" / "UNLOCK") events:Reference+ { return requests.request(token(), "events", verb, events); }
  / "LOCK" lock:("(" @Reference ")" / Reference) phrases:("AT"? "LOCKED" @Outcomes)?
    { return { ...requests.request(token(), "events", "lock", [lock]), ...phrases }; }
  / "ATTACH" section:SectionText "TO" event:Reference
    { return requests.request(token(), "events", "attach", [section, event]); }
  / verb:$("ALLOW" / "DISALLOW" / "DETACH") sections:("INTERRUPT" { return []; } / SectionName+)
    { return requests.request(token(), "events", verb, sections); }
  / Wait

Wait
  = ("WAIT" / "AWAIT") "INTERRUPT" { return requests.request(token(), "tasks", "wait", []); }
  / ("WAIT" / "AWAIT") event:HostAttribute &{ return event.name === "EXCEPTIONEVENT"; }
    { return requests.request(token(), "tasks", "wait", event.path); }
  / ("WAIT" / "AWAIT") resets:("AND" "RESET")? operands:ListedExpression+ giving:("GIVING" @Reference)?
    phrases:ExceptionPhrases
    { return { ...requests.wait(token(), resets, operands, giving), ...phrases }; }

Checkpoint
  = "CHECKPOINT" ("TO"? ("DISK" / "DISKPACK"))? ("WITH"? ("PURGE" / "LOCK"))? phrases:ExceptionPhrases
    { return { ...requests.checkpoint(p, offset(), range().end), ...phrases }; }

DataBaseVerb
  = "FIND" / "STORE" / "CREATE" / "RECREATE" / "MODIFY" / "FREE" / "INSERT" / "REMOVE"
  / "BEGIN-TRANSACTION" / "END-TRANSACTION" / "DMTERMINATE" / "OPEN" ("UPDATE" / "INQUIRY")

// A member of a switch of direct files is picked by a subscript.
FileName
  = file:Inherited member:(&{ return directFiles.isDirect(p, file.name); } @Subscripts)?
    { return directFiles.member(file, member); }

Read = "READ" @DirectTransfer / Inherited

Write = "WRITE" @DirectTransfer / Inherited

DirectTransfer
  = &{ return directFiles.isDirect(p, token()?.text); } file:FileName key:("KEY" "IS"? @Expression)?
    ("INTO" / "FROM") area:Reference event:("USING" @Reference)? phrases:ExceptionPhrases
    { return { ...directFiles.transfer(p.tokens[offset() - 1], file, { area, key, event }), ...phrases }; }
