// The Environment Division. Each paragraph and clause gives a part of the Environment node.

{{
  import * as names from "./special-names.js";
}}

EnvironmentDivision
  = "ENVIRONMENT" "DIVISION" "." parts:(EnvironmentPart / BadEnvironmentPart)*
    { return parts.flat(); }

EnvironmentPart
  = ("CONFIGURATION" "SECTION" / InputOutputHeader / "FILE-CONTROL") "." { return []; }
  / SourceComputer
  / ObjectComputer
  / SpecialNames
  / file:Select { return { files: [file] }; }
  / IOControl

BadEnvironmentPart
  = !(. "DIVISION" / "END" "PROGRAM" / !.) &{ return complain("entry"); } ThroughPeriod { return []; }

InputOutputHeader = "INPUT-OUTPUT" "SECTION"

SourceComputer
  = "SOURCE-COMPUTER" "." ComputerName? debuggingMode:("WITH"? "DEBUGGING" "MODE")? "."?
    { return fields({ debuggingMode }); }

ObjectComputer = "OBJECT-COMPUTER" "." ComputerName? @ObjectComputerClause* "."?

ComputerName = (!ObjectComputerClause (Word / Number))+

ObjectComputerClause
  = "MEMORY" "SIZE"? Integer ("WORDS" / "CHARACTERS" / "MODULES") { return {}; }
  / "PROGRAM"? "COLLATING"? "SEQUENCE" "IS"? collatingSequence:Name { return { collatingSequence }; }
  / "SEGMENT-LIMIT" "IS"? segmentLimit:Integer { return { segmentLimit }; }

SpecialNames
  = "SPECIAL-NAMES" "." entries:(@SpecialName "."?)* "."? { return { specialNames: entries.flat() }; }

// Gives a node, a list of them, or an empty list where the clause only tells the parser something.
SpecialName
  = "CURRENCY" "SIGN"? "IS"? sign:Text { return names.currency(p, sign); }
  / "DECIMAL-POINT" "IS"? "COMMA" { return names.decimalComma(p); }
  / Alphabet
  / SymbolicCharacters
  / CharacterClass
  / Mnemonic

Alphabet = !("SWITCH" Integer) "ALPHABET"? name:Word "IS"? order:AlphabetOrder { return node("alphabet", { name, order }); }

AlphabetOrder
  = "NATIVE" { return "native"; }
  / ("STANDARD-1" / "STANDARD-2" / "ASCII") { return "ascii"; }
  / $"EBCDIC"
  / AlphabetEntry+

AlphabetEntry
  = from:PlainLiteral through:(Through @PlainLiteral)? also:(("ALSO" @PlainLiteral)+)?
    { return fields({ from, through, also }); }

SymbolicCharacters
  = "SYMBOLIC" "CHARACTERS"? groups:(!("CLASS" / "ALPHABET") @Name+ IsAre @Integer+)+ alphabet:("IN" @Name)?
    { return names.symbolicCharacters(p, groups, alphabet); }

CharacterClass
  = "CLASS" name:Word "IS"? members:ValueRange+
    { return names.characterClass(p, node("character-class", { name, members })); }

Mnemonic
  = device:DeviceName mnemonic:("IS"? @Word)? statuses:SwitchStatus*
    &{ return mnemonic !== null || statuses.length > 0; }
    { return names.mnemonic(p, offset(), device, mnemonic, statuses); }

// A key of the dialect's table of devices.
DeviceName = "SWITCH" number:Integer { return `SWITCH-${number}`; } / Word

SwitchStatus = status:$("ON" / "OFF") "STATUS"? "IS"? name:Word { return { [status]: name }; }
