// The screen handling of ND-COBOL.

{{
  import * as ndScreens from "./screens.js";
}}

Statement = Inherited / Blank / AcceptAgain

Blank
  = ("BLANK" / "RESET") "SCREEN" { return node("clear-screen", {}); }
  / "BLANK" ("LINE" / "LINES")? lines:ScreenSpan columns:(("COLUMN" / "COLUMNS") @ScreenSpan)?
    { return node("clear-screen", { lines, columns }); }

ScreenSpan = from:ScreenOffset to:("TO" @ScreenOffset)? { return fields({ from, to }); }

AcceptAgain
  = "ACCEPT-ERROR" { return ndScreens.askAgain(p.at(offset()), "error"); }
  / "ACCEPT-RETURN" { return ndScreens.askAgain(p.at(offset()), "again"); }

// A parenthesis straight after the verb is always a position.
Position = "(" line:ScreenOffset column:ScreenOffset? ")" { return screens.pair(line, column); }

ScreenOffset
  = head:ScreenNumber tail:(Addition / &{ return token()?.after !== "comma"; } @SignedTerm)*
    { return expressions.chain(head, tail); }

Display
  = "DISPLAY" place:Position shape:$("FRAME" / "FULL-BAR" / "SPARSE-BAR") height:ScreenNumber "*" width:ScreenNumber
    options:("WITH"? @FrameOption)*
    { return ndScreens.shape(p, offset(), place, Object.assign({ shape, height, width }, ...options)); }
  / "DISPLAY" place:Position values:Operand+ options:("WITH"? @(VideoOption / DisplayOption))*
    { return ndScreens.display(p, offset(), place, values, options); }
  / Inherited

FrameOption
  = "SPACE-FILL" { return { filled: true }; }
  / "AUTO-ERASE" { return { transient: true }; }
  / flag:$("HEADING" / "REMARKS") { return { [flag]: true }; }

// These give parts of ScreenAttributes.
VideoOption
  = "BEEP" { return { bell: true }; }
  / "SPACE-FILL" { return { spaceFill: true }; }
  / "BLANK-WHEN-ZERO" { return { blankWhenZero: true }; }
  / "INVERSE-VIDEO" { return { reverse: true }; }
  / "LOW-INTENSITY" { return { lowlight: true }; }
  / flag:$("BLINK" / "UNDERLINE") { return { [flag]: true }; }
  / "NORMAL" { return ndScreens.normal; }
  / "PROMPT" { return { prompt: node("text", { value: "." }) }; }

DisplayOption = "AUTO-ERASE" { return { transient: true }; }

EntryOption
  = "LENGTH-CHECK" { return { full: true }; }
  / "AUTO-SKIP" { return { auto: true }; }
  / "MUST" { return { required: true }; }
  / "UPDATE" { return { update: true }; }
  / "JUSTIFIED-RIGHT" { return { justified: true }; }
  / "INVISIBLE" { return { secure: true }; }
  / "UPPER-CASE" { return { letterCase: "upper" }; }

Accept
  = "ACCEPT" place:Position target:Reference options:("WITH"? @(VideoOption / EntryOption / KeyLabel))*
    { return ndScreens.accept(p, offset(), place, target, options); }
  / Inherited

KeyLabel = key:LabelledKey label:ProcedureName { return { labels: { [key]: label } }; }

LabelledKey
  = $("UP" / "DOWN" / "LEFT" / "RIGHT" / "HOME" / "EXIT" / "CANCEL" / "HELP" / "RE-DISPLAY")
  / "F1-F8" { return "function"; }
  / "CONTROL" { return "enter"; }
