// The standard leaves the names of devices to the implementor. These are GnuCOBOL's.

Assignment
  = ("PRINTER" / "PRINT") assign:(Text / AssignedName) { return { assign, printer: true }; }
  / &"PRINTER" assign:AssignedName { return { assign, printer: true }; }
  / ("DISK" / "DISC" / "TAPE" / "RANDOM") assign:(Text / AssignedName) { return { assign }; }
  / Inherited

Statement = Inherited / EntryStatement

// COBOL 2002 joins literals, as free format needs for a long one.
Text "a literal"
  = head:Inherited tail:("&" @Text)? {
      return tail ? { ...head, value: head.value + tail.value } : head;
    }
