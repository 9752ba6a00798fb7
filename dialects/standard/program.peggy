// The source file, and the Identification Division.

{{
  import * as programs from "./programs.js";
}}

SourceUnit = (Program / EndProgram / Stray)*

Stray = &. (&{ return complain("program"); }) . (!ProgramStart .)*

ProgramStart = IdentificationHeader / "END" "PROGRAM"

Program
  = heading:IdentificationDivision
    environment:EnvironmentDivision?
    data:DataDivision?
    procedure:ProcedureDivision?
    { programs.define(p, heading, environment, data, procedure); }

EndProgram = "END" "PROGRAM" name:ProgramName "." { programs.end(p, offset(), name); }

IdentificationHeader = "IDENTIFICATION" "DIVISION"

// The paragraphs of comment entries, such as AUTHOR, arrive as comments.
IdentificationDivision
  = IdentificationHeader "." id:ProgramId
    { return programs.begin(p, offset(), id); }

ProgramId
  = "PROGRAM-ID" "." name:ProgramName "IS"? attributes:ProgramAttribute* "PROGRAM"? "."
    { return Object.assign({ name }, ...attributes); }

ProgramName "a name" = (Word / Digits) { return token().spelling; } / text:Text { return text.value; }

ProgramAttribute
  = "INITIAL" { return { initial: true }; }
  / "COMMON" { return { common: true }; }
  / "RECURSIVE" { return { recursive: true }; }

// Recovery never passes one of these.
Header
  = . ("DIVISION" / "SECTION")
  / "END" ("PROGRAM" / "DECLARATIVES")
