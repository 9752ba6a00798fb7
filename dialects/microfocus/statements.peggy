// The statements and operators of Micro Focus COBOL, but for those on files and on the screen.

{{
  import * as bits from "./bitwise.js";
  import * as cics from "../common/embedded-cics.js";
  import * as older from "./older-statements.js";
}}

Statement = Inherited / EntryStatement / EmbeddedStatement / Chain / OlderStatement / ForeignStatement

Accept = AcceptSetting / Inherited

Display
  = DisplaySetting
  / "DISPLAY" operands:Operand+ "WITH"? "NO" "ADVANCING" "UPON" !"CRT" stream:OutputDevice "END-DISPLAY"?
    { return node("display", { operands, stream, noAdvancing: true }); }
  / Inherited

Repetition = !DeclaredWord "FOREVER" { return { kind: "forever" }; } / Inherited

Varying
  = Inherited
  / item:Reference "FROM" from:Amount "UNTIL" until:Condition
    { return { item, from, by: node("number", { value: "1" }), until }; }

Set
  = "SET" "ENVIRONMENT" name:Operand "TO" value:Operand
    {
      return [
        node("display-setting", { value: name, setting: "environment-name" }),
        node("display-setting", { value, setting: "environment-value" }),
      ];
    }
  / Inherited

Computed
  = Inherited
  / "LENGTH" "OF"? literal:Text { return forms.lengthOf(literal); }
  / "LENGTH" "OF"? item:Reference { return measures.currentLength(p, p.at(offset()), item); }

Operand = "DFHRESP" "(" name:FunctionName ")" { return cics.response(p, name, p.at(offset())); } / Inherited

Expression
  = head:Inherited tail:(@$("B-AND" / "B-OR" / "B-XOR") @Inherited)* { return bits.chain(head, tail); }

Unary = "B-NOT" operand:Unary { return bits.inverse(operand); } / Inherited

RelationalOperator = Inherited / WordOperator

// CALL and its kin.

Returning = "RETURNING" / "GIVING"

ExitStatus = Inherited / Number

Call
  = "CALL" convention:CallConvention? program:Operand args:("USING" @CallArguments)? result:CallResult?
    phrases:ExceptionPhrases terminated:"END-CALL"?
    { return conventions.call(node("call", { program, args: args ?? [], ...phrases, terminated }), convention, result); }

CallConvention = name:Word &{ return conventions.bitsOf(p, name) !== undefined; } { return conventions.bitsOf(p, name); }

CallResult = Returning "INTO"? @(AddressOf / Reference)

// The callee converts a number to the size of its own parameter.
CallArgument = @Inherited ("SIZE" "IS"? Integer)?

Chain
  = "CHAIN" program:Operand args:("USING" @CallArguments)? "END-CHAIN"?
    { return node("call", { program, args: args ?? [], chains: true }); }

// What is left of IBM's OS/VS COBOL.

OlderStatement
  = Examine
  / "EXHIBIT" changed:"CHANGED"? named:"NAMED"? operands:Operand+
    { return older.exhibit(p, offset(), { changed, named }, operands); }
  / "TRANSFORM" subject:Reference "CHARACTERS"? "FROM" from:PlainOperand "TO" to:PlainOperand
    { return older.transform(p.at(offset()), subject, from, to); }
  / verb:$("READY" / "RESET") "TRACE" { return older.trace(p, offset(), verb === "ready"); }
  / "SERVICE" ("RELOAD" Reference / "LABEL") { return node("continue", { verb: "continue" }); }

Else = "ELSE" / "OTHERWISE"
