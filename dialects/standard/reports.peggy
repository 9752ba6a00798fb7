// Report Writer.

{{
  import * as sections from "./sections.js";
}}

DataSection = "REPORT" "SECTION" "." reports:ReportDescription* { return { reports }; } / Inherited

ReportDescription
  = heading:(ReportHeading / BadReportHeading) list:(ReportEntry / BadEntry)*
    { return { ...heading, groups: sections.nest(p, list.flat()) }; }

ReportHeading
  = "RD" name:Word clauses:ReportClause* "."
    { return sections.entry(p, offset(), "report-description", { name, controls: [] }, clauses); }

BadReportHeading = &"RD" &{ return complain("entry"); } ThroughPeriod { return {}; }

ReportClause
  = "IS"? "GLOBAL" { return { global: true }; }
  / "WITH"? "CODE" "IS"? code:Text { return { code }; }
  / ("CONTROL" / "CONTROLS") IsAre controls:ReportControl+ { return { controls }; }
  / "PAGE" ("LIMIT" / "LIMITS")? IsAre lines:Integer ("LINE" / "LINES")? regions:PageRegion*
    { return { page: { lines, ...p.merge(offset(), regions) } }; }

ReportControl = $"FINAL" / QualifiedName

PageRegion
  = "HEADING" "IS"? heading:Integer { return { heading }; }
  / "FIRST" DetailWord "IS"? firstDetail:Integer { return { firstDetail }; }
  / "LAST" DetailWord "IS"? lastDetail:Integer { return { lastDetail }; }
  / "FOOTING" "IS"? footing:Integer { return { footing }; }

DetailWord = "DETAIL" / "DE"

ReportEntry
  = level:Level name:(!ReportEntryClause @EntryName)? clauses:ReportEntryClause* "."
    { return sections.entry(p, offset(), "report-entry", { level, name }, clauses); }

// Gives a part of the ReportEntry node.
ReportEntryClause
  = "TYPE" "IS"? @ReportGroupType
  / "LINE" "NUMBER"? "IS"? line:ReportSpacing { return { line }; }
  / "NEXT" "GROUP" "IS"? nextGroup:ReportSpacing { return { nextGroup }; }
  / ("COLUMN" / "COL") "NUMBER"? "IS"? column:Integer { return { column }; }
  / "GROUP" "INDICATE"? { return { groupIndicate: true }; }
  / "SOURCE" "IS"? source:Operand { return { source }; }
  / "SUM" "OF"? addends:Reference+ upon:("UPON" @QualifiedName+)? { return { sums: [fields({ addends, upon })] }; }
  / "RESET" "ON"? reset:ReportControl { return { reset }; }
  / ("USAGE" "IS"?)? "DISPLAY" { return {}; }
  / EditingClause

// The clauses that reports and screens share with ordinary items.
EditingClause
  = PictureClause
  / ValueWord value:Constant { return { value }; }
  / sign:SignClause { return { sign }; }
  / JustifiedWord "RIGHT"? { return { justified: true }; }
  / "BLANK" "WHEN"? ("ZERO" / "ZEROS" / "ZEROES") { return { blankWhenZero: true }; }

ReportGroupType
  = ("REPORT" "HEADING" / "RH") { return { type: "report-heading" }; }
  / ("PAGE" "HEADING" / "PH") { return { type: "page-heading" }; }
  / ("CONTROL" "HEADING" / "CH") control:GroupControl? { return fields({ type: "control-heading", control }); }
  / DetailWord { return { type: "detail" }; }
  / ("CONTROL" "FOOTING" / "CF") control:GroupControl? { return fields({ type: "control-footing", control }); }
  / ("PAGE" "FOOTING" / "PF") { return { type: "page-footing" }; }
  / ("REPORT" "FOOTING" / "RF") { return { type: "report-footing" }; }

GroupControl = ("ON" / "FOR")? @ReportControl

ReportSpacing
  = plus:PlusInteger { return { plus }; }
  / line:Integer nextPage:("ON"? "NEXT" "PAGE")? { return fields({ line, nextPage }); }
  / "ON"? "NEXT" "PAGE" { return { nextPage: true }; }

PlusInteger
  = ("PLUS" / "+") @Integer
  / &{ return /^\+\d+$/.test(token()?.text); } "<number>" { return Number(token().text); }

Statement = Inherited / Initiate / Generate / Terminate / Suppress

Initiate = "INITIATE" reports:Names { return node("initiate", { reports }); }

Generate = "GENERATE" subject:QualifiedName { return node("generate", { subject }); }

Terminate = "TERMINATE" reports:Names { return node("terminate", { reports }); }

Suppress = "SUPPRESS" "PRINTING"? { return node("suppress", {}); }
