// How Micro Focus COBOL describes data.

Usage
  = ("COMP-3" / "COMPUTATIONAL-3") { return "packed"; }
  / ("COMP-4" / "COMPUTATIONAL-4") { return "binary"; }
  / ("COMP-5" / "COMPUTATIONAL-5") { return "comp-5"; }
  / ("COMP-X" / "COMPUTATIONAL-X") { return "comp-x"; }
  / ("COMP-6" / "COMPUTATIONAL-6") { return "comp-6"; }
  / ("COMP-1" / "COMPUTATIONAL-1") { return "float-short"; }
  / ("COMP-2" / "COMPUTATIONAL-2") { return "float-long"; }
  / Inherited
