// Headers that may be left out, and the Configuration Section.

{{
  import * as headings from "./headings.js";
  import * as conventions from "./calls.js";
  import * as signs from "./entries.js";
}}

SourceUnit = ConstantEntry* UnnamedProgram? (ObjectDefinition / Prototype / Program / EndProgram / Stray)*

UnnamedProgram
  = &(EnvironmentStart / DataStart / ProcedureStart) heading:NoHeading
    environment:EnvironmentDivision? data:DataDivision? procedure:ProcedureDivision?
    { programs.define(p, heading, environment, data, procedure); }

NoHeading = "" { return headings.begin(p, offset(), null); }

ProgramStart = Inherited / "PROGRAM-ID" / ObjectParagraph

IdentificationHeader = ("IDENTIFICATION" / "ID") "DIVISION"

IdentificationDivision
  = IdentificationHeader "." id:ProgramId? { return headings.begin(p, offset(), id); }
  / id:ProgramId { return headings.begin(p, offset(), id); }

ProgramId
  = "PROGRAM-ID" "."? name:ProgramName alias:("AS" @Text)? "IS"? attributes:ProgramAttribute* "PROGRAM"? "."?
    { return Object.assign(fields({ name, alias: alias?.value }), ...attributes); }

// A call prototype only lets the old compiler check calls.
Prototype
  = (IdentificationHeader ".")? "PROGRAM-ID" "."? ProgramName "IS"? "EXTERNAL" "PROGRAM"? "."
    (!("END" "PROGRAM") .)* "END" "PROGRAM" ProgramName "."

EnvironmentStart
  = "ENVIRONMENT" "DIVISION" / "CONFIGURATION" / "SOURCE-COMPUTER" / "OBJECT-COMPUTER" / "SPECIAL-NAMES"
  / "REPOSITORY" / "INPUT-OUTPUT" / "FILE-CONTROL" / "SELECT"

DataStart
  = "DATA" "DIVISION" / ("FILE" / "WORKING-STORAGE" / "LOCAL-STORAGE" / "LINKAGE" / "SCREEN") "SECTION"
  / "FD" / "SD" / RecordStart

RecordStart = &{ return headings.opensRecord(p, offset()); } .

ProcedureStart = "PROCEDURE" "DIVISION" / UnheadedProcedure

UnheadedProcedure = &{ return headings.opensProcedure(p, offset()); }

EnvironmentDivision
  = &EnvironmentStart ("ENVIRONMENT" "DIVISION" ".")? parts:(EnvironmentPart / BadEnvironmentPart)*
    { return parts.flat(); }

EnvironmentPart = Inherited / Repository / ClassControl / "." { return []; } / &"<integer>" @ConstantEntry

BadEnvironmentPart = !(DataStart / ProcedureStart / ProgramStart) @Inherited

DataHeader = Inherited / &DataStart

DataSection
  = Inherited
  / ConstantEntry { return {}; }
  / &("FD" / "SD") files:FileDescription+ { return { files }; }
  / &RecordStart list:(Entry / BadEntry)+ { return { workingStorage: entries.nest(p, list.flat()) }; }

BadDataSection = !(ProcedureStart / ProgramStart) @Inherited

Header = Inherited / "PROGRAM-ID" / UnheadedProcedure .

ProcedureHeader
  = "PROCEDURE" "DIVISION" CallConvention? using:("USING" @Parameters)? chaining:("CHAINING" @Parameters)?
    returning:(Returning @QualifiedName)? "."
    { return fields({ using: using ?? conventions.chained(chaining ?? []), returning }); }
  / UnheadedProcedure { return { using: [] }; }

SpecialName
  = "CALL-CONVENTION" bits:Integer "IS"? name:Word { return conventions.declare(p, name, bits); }
  / "NUMERIC" "SIGN" "IS"? sign:SignClause { return signs.setUsualSign(p, sign); }
  / Inherited

Repository = "REPOSITORY" "." (RepositoryEntry "."?)* { return []; }

RepositoryEntry
  = "FUNCTION" "ALL" "INTRINSIC" { headings.listFunctions(p, "all"); }
  / "FUNCTION" names:(!"INTRINSIC" @FunctionName)+ "INTRINSIC" { headings.listFunctions(p, names); }
  / ClassEntry

FunctionCall
  = Inherited
  / &{ return headings.isListedFunction(p, offset()); } name:FunctionName list:Arguments? slice:Slice?
    { return node("function", { name, args: [], ...list, slice }); }
