// Object COBOL, XML and JSON are other languages. Each use is named in one error, and passed over.

{{
  import * as unsupported from "./unsupported.js";
}}

ObjectParagraph = "CLASS-ID" / "INTERFACE-ID" / "METHOD-ID"

ObjectDefinition = (IdentificationHeader ".")? ObjectHeading (!EndOfClass .)* (EndOfClass ThroughPeriod)?

ObjectHeading = ObjectParagraph { unsupported.objectCobol(p, offset(), token().text); }

EndOfClass = "END" ("CLASS" / "INTERFACE")

ClassControl = "CLASS-CONTROL" "." ThroughPeriod { unsupported.objectCobol(p, offset(), "CLASS-CONTROL"); return []; }

ClassEntry = ("CLASS" / "INTERFACE") Word ("AS" Text)? { unsupported.objectCobol(p, offset(), token().text); }

ObjectReference
  = "OBJECT" "REFERENCE" (!"." .)* { unsupported.objectCobol(p, offset(), "OBJECT REFERENCE"); return { usage: "pointer" }; }

ForeignStatement
  = "INVOKE" RestOfStatement { return unsupported.objectCobol(p, offset(), "INVOKE"); }
  / ("XML" / "JSON") ("PARSE" / "GENERATE") RestOfStatement ExceptionPhrases ("END-XML" / "END-JSON")?
    { return unsupported.markup(p, offset()); }

RestOfStatement = (!("NOT"? Exception) &{ return unsupported.continuesStatement(p, offset()); } .)*

Reference
  = @Inherited MethodCall*

MethodCall = ":" ":" (Text / FunctionName) Arguments? { unsupported.objectCobol(p, offset(), "a method call with ::"); }
