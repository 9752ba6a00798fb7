// The Screen Section of COBOL 2002, and the statements that use it.

{{
  import * as screens from "./screens.js";
  import * as sections from "./sections.js";
}}

SpecialName = setting:ScreenSetting { return screens.configure(p, setting); } / Inherited

ScreenSetting
  = "CRT" "STATUS" "IS"? status:QualifiedName { return { status }; }
  / "CURSOR" "IS"? cursor:QualifiedName { return { cursor }; }

DataSection
  = "SCREEN" "SECTION" "." list:(ScreenEntry / "." { return []; } / BadEntry)*
    { return { screens: sections.nest(p, list.flat()) }; }
  / Inherited

ScreenEntry
  = level:Level name:(!ScreenClause @EntryName)? clauses:ScreenClause* "."
    { return screens.entry(p, offset(), level, name, clauses); }

// Gives a part of the ScreenEntry node, or of its attributes.
ScreenClause
  = "LINE" "NUMBER"? "IS"? line:Coordinate { return { line }; }
  / ColumnWord "NUMBER"? "IS"? column:Coordinate { return { column }; }
  / EditingClause
  / ScreenAttribute
  / "FROM" from:Operand { return { from }; }
  / "TO" to:Reference { return { to }; }
  / "USING" using:Reference { return { using }; }
  / OccursWord occurs:Integer "TIMES"? { return { occurs }; }
  / ("USAGE" "IS"?)? "DISPLAY" { return {}; }

ColumnWord = "COLUMN" / "COL"

Coordinate
  = ("PLUS" / "+") value:ScreenNumber { return { value, relative: "plus" }; }
  / ("MINUS" / "-") value:ScreenNumber { return { value, relative: "minus" }; }
  / value:ScreenNumber { return screens.coordinate(value); }

ScreenNumber = Number / Reference

// Gives a part of ScreenAttributes.
ScreenAttribute
  = "FOREGROUND-COLOR" "IS"? foreground:ScreenNumber { return { foreground }; }
  / "BACKGROUND-COLOR" "IS"? background:ScreenNumber { return { background }; }
  / flag:$("HIGHLIGHT" / "LOWLIGHT" / "BLINK" / "UNDERLINE" / "BELL" / "AUTO" / "SECURE" / "REQUIRED" / "FULL")
    { return { [flag]: true }; }
  / "REVERSE-VIDEO" { return { reverse: true }; }
  / "BLANK" erase:$("SCREEN" / "LINE") { return { erase }; }
  / "ERASE" ("EOS" / "END"? "OF"? "SCREEN") { return { erase: "rest-of-screen" }; }
  / "ERASE" ("EOL" / "END"? "OF"? "LINE" !ScreenNumber) { return { erase: "rest-of-line" }; }

Display
  = "DISPLAY" value:ScreenName place:ScreenPlace "END-DISPLAY"?
    { return node("display-screen", { operands: [{ value, ...place, attributes: {} }] }); }
  / Inherited

Accept
  = "ACCEPT" target:ScreenName place:ScreenPlace phrases:ScreenPhrases terminated:"END-ACCEPT"?
    { return node("accept-screen", { target, ...place, attributes: {}, ...phrases, terminated }); }
  / Inherited

ScreenName = &{ return screens.isScreen(p, token()?.text); } @QualifiedName

ScreenPlace = parts:ScreenPosition* { return p.merge(offset(), parts); }

// Gives a part of ScreenPlace.
ScreenPosition
  = "AT"? "LINE" "NUMBER"? value:ScreenNumber { return { line: { value } }; }
  / "AT"? ColumnWord "NUMBER"? value:ScreenNumber { return { column: { value } }; }

ScreenPhrases
  = onException:(ScreenException @Statements)? onSuccess:("NOT" ScreenException @Statements)?
    { return statements.phrases(p, "exception", onException, onSuccess); }

ScreenException = Exception
