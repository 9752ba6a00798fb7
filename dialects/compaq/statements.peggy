// The statements of Compaq COBOL, but for those on files and on the terminal.

{{
  import * as statuses from "./statuses.js";
}}

Statement = Inherited / RecordUnlock / EmbeddedStatement

Accept = AcceptSetting / Inherited

Display = DisplaySetting / Inherited

Returning = "GIVING" / "RETURNING"

// An item always carries its length here, which is all that a descriptor adds.
PassingMode = "DESCRIPTOR" { return "reference"; } / Inherited

AddressOf = "REFERENCE" "OF" item:Reference { return node("address-of", { item }); } / Inherited

Set
  = "SET" targets:Reference+ "TO"
    outcome:Outcome { return statuses.set(p.at(offset()), targets, outcome); }
  / "SET" targets:Reference+ "TO" "REFERENCE" "OF"? item:Reference
    { return node("set", { targets, operation: "to", value: node("address-of", { item }) }); }
  / Inherited

RelationalOperator = Inherited / "EQUALS" { return "="; }

SimpleCondition
  = status:Reference "IS"? not:"NOT"? outcome:Outcome { return statuses.test(status, outcome, not); }
  / Inherited

Outcome = !DeclaredWord @$("SUCCESS" / "FAILURE")
