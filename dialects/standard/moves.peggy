// Statements that move data, and the console.

{{
  import * as statements from "./statements.js";
}}

Move
  = "MOVE" source:Operand "TO" targets:Reference+
    { return { kind: "move", source, targets, at: token().at }; }
  / "MOVE" Corresponding source:Reference "TO" targets:Reference+
    { return node("move", { source, targets, corresponding: true }); }

Initialize
  = "INITIALIZE" targets:Reference+ withFiller:("WITH"? "FILLER")?
    toValue:(@($"ALL" / Category) "TO"? "VALUE")? replacing:("THEN"? "REPLACING" @InitialValue+)?
    toDefault:("THEN"? "TO"? "DEFAULT")?
    { return node("initialize", { targets, withFiller, toValue, replacing, toDefault }); }

InitialValue = category:Category "DATA"? "BY" by:Operand { return { category, by }; }

Category = $("ALPHABETIC" / "ALPHANUMERIC" / "ALPHANUMERIC-EDITED" / "NUMERIC" / "NUMERIC-EDITED")

Set
  = "SET" targets:Reference+ "TO" value:EntryAddress { return node("set", { targets, operation: "to", value }); }
  / "SET" targets:(Reference / AddressOf)+ operation:SetOperation value:Expression
    { return node("set", { targets, operation, value }); }
  / "SET" targets:Reference+ "TO" truth:Truth
    { return node("set-condition", { targets, value: truth.value }); }
  / "SET" settings:SwitchSettings+ { return node("set-switch", { settings: settings.flat() }); }

EntryAddress = !DeclaredWord "ENTRY" program:Operand { return node("program-address", { program }); }

SetOperation = $"TO" / @$("UP" / "DOWN") "BY"

SwitchSettings
  = mnemonics:Names "TO" status:$("ON" / "OFF")
    { return mnemonics.map((mnemonic) => ({ mnemonic, on: status === "on" })); }

Display
  = "DISPLAY" operands:Operand+ stream:("UPON" @OutputDevice)? noAdvancing:("WITH"? "NO" "ADVANCING")?
    "END-DISPLAY"?
    { return node("display", { operands, stream: stream ?? "output", noAdvancing }); }

OutputDevice = name:DeviceName { return statements.outputStream(p, offset(), name); }

Accept
  = "ACCEPT" target:Reference from:("FROM" @AcceptSource)? "END-ACCEPT"?
    { return node("accept", { target, from: from ?? "input" }); }

AcceptSource
  = "DATE" "YYYYMMDD" { return "date-yyyymmdd"; }
  / "DAY" "YYYYDDD" { return "day-yyyyddd"; }
  / $("DATE" / "DAY" / "TIME" / "DAY-OF-WEEK")
  / name:DeviceName { return statements.inputStream(p, offset(), name); }
