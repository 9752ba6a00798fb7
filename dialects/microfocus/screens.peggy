// The full-screen ACCEPT and DISPLAY of Micro Focus, and its additions to the Screen Section.

{{
  import * as crt from "./crt.js";
}}

SpecialName = "CONSOLE" "IS"? "CRT" { return crt.useAsConsole(p); } / Inherited

// LIN and COL are the registers of Microsoft COBOL. LIN is no keyword, so it reads as a name.
RegisterName = Inherited / "COL"

ScreenClause
  = Inherited
  / "LINE" "NUMBER"? "IS"? "PLUS"? { return { line: crt.next(p.at(offset())) }; }
  / ColumnWord "NUMBER"? "IS"? "PLUS"? { return { column: crt.next(p.at(offset())) }; }
  / value:Text { return { value }; }

ScreenAttribute
  = Inherited
  / "FOREGROUND-COLOUR" "IS"? foreground:ScreenNumber { return { foreground }; }
  / "BACKGROUND-COLOUR" "IS"? background:ScreenNumber { return { background }; }
  / "SIZE" "IS"? size:ScreenNumber { return { size }; }
  / "CONTROL" "IS"? control:(Reference / Text) { return { control }; }
  / "PROMPT" prompt:PromptCharacter? { return { prompt: prompt ?? crt.usualPrompt(p.at(offset())) }; }
  / flag:ScreenFlag { return { [flag]: true }; }
  / letterCase:$("UPPER" / "LOWER") { return { letterCase }; }
  / "ERASE" { return { erase: "rest-of-screen" }; }
  / UnshownAttribute { return {}; }

PromptCharacter = "CHARACTER" "IS"? @Operand / "IS"? @(Text / Figurative)

ScreenFlag
  = "AUTO-SKIP" { return "auto"; }
  / "BEEP" { return "bell"; }
  / "EMPTY-CHECK" { return "required"; }
  / "LENGTH-CHECK" { return "full"; }
  / "NO-ECHO" { return "secure"; }
  / "RIGHT-JUSTIFY" { return "justified"; }
  / "SPACE-FILL" { return "spaceFill"; }
  / "ZERO-FILL" { return "zeroFill"; }
  / "HIGH" { return "highlight"; }
  / "LOW" { return "lowlight"; }
  / "REVERSE" { return "reverse"; }
  / ("CONVERT" / "CONVERSION") { return "convert"; }
  / $"OVERLINE"

// What a terminal cannot draw, and what a field does here in any case.
UnshownAttribute = "GRID" / "LEFTLINE" / "LEFT-JUSTIFY" / "TRAILING-SIGN" / "UPDATE" / "NO" ("BEEP" / "BELL")

ScreenPosition
  = Inherited
  / "AT"? "POSITION" value:ScreenNumber { return { column: { value } }; }
  / "AT" packed:ScreenNumber { return { packed }; }

ScreenException = Inherited / "ON"? "ESCAPE"

Display
  = "DISPLAY" operands:CrtOperand+ &{ return crt.isForScreen(p, operands); }
    ("WITH"? "NO" "ADVANCING")? !"UPON" "END-DISPLAY"?
    { return crt.display(p, offset(), operands); }
  / Inherited

CrtOperand
  = place:CrtPair phrases:(&"ERASE" @CrtPhrase+) { return crt.operand(p, offset(), null, [place, ...phrases]); }
  / place:CrtPair? value:Operand phrases:CrtPhrase* { return crt.operand(p, offset(), value, [place ?? [], phrases].flat()); }

// A part that is left out is that of the cursor.
CrtPair
  = "(" &{ return token()?.after === "comma"; } column:Expression ")" { return { column: { value: column } }; }
  / "(" line:ListedExpression column:Expression? ")" { return screens.pair(line, column); }

// Gives a part of ScreenPlace or of ScreenAttributes.
CrtPhrase
  = ScreenPosition
  / ("UPON" / "FROM") "CRT" { return {}; }
  / "UPON" "CRT-UNDER" { return { underline: true }; }
  / "MODE" "IS"? "BLOCK" { return { block: true }; }
  / "WITH"? !DeclaredWord @ScreenAttribute
  / "WITH"? ("TIME-OUT" / "TIMEOUT") "AFTER"? timeout:ScreenNumber { return { timeout }; }

Accept
  = "ACCEPT" target:Reference "FROM" "ESCAPE" "KEY"? "END-ACCEPT"?
    { return crt.escapeKey(p.at(offset()), target); }
  / "ACCEPT" target:Reference "FROM" extent:$("LINES" / "COLUMNS" / "COLS") "END-ACCEPT"?
    { return crt.measure(p.at(offset()), target, extent); }
  / "ACCEPT" place:CrtPair? target:(Reference / $"OMITTED") phrases:CrtPhrase* !"FROM" branches:ScreenPhrases
    &{ return crt.readsScreen(p, target, [place ?? [], phrases].flat(), branches); } terminated:"END-ACCEPT"?
    { return crt.accept(p, offset(), target, [place ?? [], phrases].flat(), { ...branches, terminated }); }
  / Inherited
