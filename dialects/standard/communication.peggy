// The Communication module.

{{
  import * as communication from "./communication.js";
}}

DataSection
  = "COMMUNICATION" "SECTION" "." communications:CommunicationDescription* { return { communications }; }
  / Inherited

CommunicationDescription
  = heading:(CommunicationHeading / BadCommunicationHeading) records:Entries { return { ...heading, records }; }

CommunicationHeading
  = "CD" name:Word "FOR"? initial:"INITIAL"? direction:$("INPUT" / "OUTPUT" / "I-O")
    listed:EntryName* clauses:CommunicationClause* "."
    { return communication.description(p, offset(), fields({ name, initial, direction }), listed, clauses); }

BadCommunicationHeading = &"CD" &{ return complain("entry"); } ThroughPeriod { return {}; }

CommunicationClause
  = "DESTINATION" "TABLE" OccursWord count:Integer "TIMES"? indexes:("INDEXED" "BY"? @Word+)?
    { return { destinations: fields({ count, indexes }) }; }
  / part:CommunicationPart "IS"? name:Word { return { parts: [{ part, name }] }; }

CommunicationPart
  = "DESTINATION" "COUNT" { return "destination-count"; }
  / "SYMBOLIC"? @$("QUEUE" / "SUB-QUEUE-1" / "SUB-QUEUE-2" / "SUB-QUEUE-3" / "SOURCE" / "TERMINAL" / "DESTINATION")
  / "MESSAGE" "DATE" { return "message-date"; }
  / "MESSAGE" "TIME" { return "message-time"; }
  / "MESSAGE"? "COUNT" { return "message-count"; }
  / "TEXT" "LENGTH" { return "text-length"; }
  / "END" "KEY" { return "end-key"; }
  / "STATUS" "KEY" { return "status-key"; }
  / "ERROR" "KEY" { return "error-key"; }

Statement = Inherited / Receive / Send / SwitchQueue / Purge

Accept = "ACCEPT" description:Name "MESSAGE"? "COUNT" { return node("count-messages", { description }); } / Inherited

Receive
  = "RECEIVE" description:Name unit:$("MESSAGE" / "SEGMENT") "INTO" into:Reference
    onException:("NO" "DATA" @Statements)? onSuccess:("WITH"? "DATA" @Statements)? terminated:"END-RECEIVE"?
    { return node("receive", { description, unit, into, onException, onSuccess, terminated }); }

Send
  = "SEND" description:Name &("FROM" / "WITH") from:From? ending:("WITH" @MessageEnding)?
    advancing:(when:$("BEFORE" / "AFTER") "ADVANCING"? by:Advance { return { when, by }; })?
    replacingLine:("REPLACING" "LINE"?)?
    { return node("send", { description, from, ending, advancing, replacingLine }); }

MessageEnding
  = "ESI" { return "segment"; }
  / "EMI" { return "message"; }
  / "EGI" { return "group"; }
  / Reference

SwitchQueue
  = verb:$("ENABLE" / "DISABLE") side:QueueSide description:Name key:("WITH"? "KEY" @Operand)?
    { return node("switch-queue", { enable: verb === "enable", description, side, key }); }

QueueSide
  = "INPUT" "TERMINAL" { return "input-terminal"; }
  / "I-O" "TERMINAL" { return "i-o-terminal"; }
  / $("INPUT" / "OUTPUT")

Purge = "PURGE" description:Name { return node("purge", { description }); }
