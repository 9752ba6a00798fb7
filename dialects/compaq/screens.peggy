// ACCEPT and DISPLAY, with the extensions for video forms.

{{
  import * as terminal from "./terminal.js";
}}

Display
  = !("DISPLAY" ScreenName) "DISPLAY" items:DisplayedItem+ "END-DISPLAY"?
    { return terminal.display(p, offset(), items); }
  / Inherited

DisplayedItem = value:Operand phrases:DisplayPhrase* { return terminal.displayed(value, phrases); }

DisplayPhrase
  = "UPON" stream:OutputDevice { return { stream }; }
  / "WITH"? "NO" "ADVANCING"? { return { noAdvancing: true }; }
  / "AT"? @VideoPosition
  / attributes:VideoPhrase { return { attributes }; }

VideoPosition
  = "LINE" "NUMBER"? line:VideoCoordinate { return { line }; }
  / "COLUMN" "NUMBER"? column:VideoCoordinate { return { column }; }

VideoCoordinate
  = "PLUS" distance:Number? { return terminal.relative(p.at(offset()), distance); }
  / base:ScreenNumber plus:(&"PLUS" @VideoCoordinate)? { return terminal.absolute(base, plus); }

// Gives a part of ScreenAttributes.
VideoPhrase
  = "ERASE" rest:("TO"? "END" "OF"?)? extent:$("SCREEN" / "LINE")
    { return { erase: rest ? `rest-of-${extent}` : extent }; }
  / "WITH"? !DeclaredWord @VideoWord

VideoWord
  = "CONVERSION" { return { convert: true }; }
  / "BELL" { return { bell: true }; }
  / "BOLD" { return { highlight: true }; }
  / "BLINKING" { return { blink: true }; }
  / "REVERSED" { return { reverse: true }; }
  / "UNDERLINED" { return { underline: true }; }

Accept
  = "ACCEPT" target:(&("CONTROL"? "KEY") / !ScreenName @Reference) ("FROM" InputDevice)?
    phrases:AcceptPhrase* !"FROM" branches:AcceptBranches terminated:"END-ACCEPT"?
    { return terminal.accept(p, offset(), target, phrases, fields({ ...branches, terminated })); }
  / Inherited

InputDevice = name:Word &{ return p.device(name)?.input; }

AcceptPhrase
  = ("FROM" / "AT")? @VideoPosition
  / VideoPhrase
  / "WITH"? protection:Protection { return { unbounded: false, ...protection }; }
  / "WITH"? "NO" "ECHO" { return { secure: true }; }
  / "DEFAULT" "IS"? whenEmpty:("CURRENT" "VALUE"? { return "current"; } / Operand) { return { whenEmpty }; }
  / "CONTROL"? "KEY" "IN"? keyCharacters:Reference { return { keyCharacters }; }

Protection
  = "PROTECTED" { return {}; }
  / "SIZE" size:ScreenNumber { return { size }; }
  / "AUTOTERMINATE" { return { auto: true }; }
  / "EDITING" { return { arrowsEdit: true }; }
  / "NO" "BLANK" { return { keepShown: true }; }
  / "FILLER" prompt:Text { return { prompt }; }

AcceptBranches
  = &("NOT"? AtEnd !("PROGRAM" / "DECLARATIVES")) branches:AtEndPhrases { return { ...branches, failsOn: "end" }; }
  / branches:ScreenPhrases { return { ...branches, failsOn: "conversion" }; }
