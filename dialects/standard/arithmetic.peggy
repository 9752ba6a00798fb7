// The arithmetic statements.

Add = "ADD" form:AddForm phrases:SizeErrorPhrases terminated:"END-ADD"? { return node("add", { ...form, ...phrases, terminated }); }

AddForm
  = Corresponding source:Reference "TO" receiver:Receiver
    { return { operands: [source], receivers: [receiver], corresponding: true }; }
  / operands:Operand+ others:("TO" @Operand+)? "GIVING" receivers:Receiver+
    { return { operands: [...operands, ...(others ?? [])], receivers, giving: true }; }
  / operands:Operand+ "TO" receivers:Receiver+ { return { operands, receivers }; }

Subtract
  = "SUBTRACT" form:SubtractForm phrases:SizeErrorPhrases terminated:"END-SUBTRACT"?
    { return node("subtract", { ...form, ...phrases, terminated }); }

SubtractForm
  = Corresponding source:Reference "FROM" receiver:Receiver
    { return { operands: [source], receivers: [receiver], corresponding: true }; }
  / operands:Operand+ "FROM" from:(@Operand "GIVING")? receivers:Receiver+
    { return { operands, from, receivers }; }

Multiply
  = "MULTIPLY" operand:Operand "BY" by:(@Operand "GIVING")? receivers:Receiver+
    phrases:SizeErrorPhrases terminated:"END-MULTIPLY"?
    { return node("multiply", { operand, by, receivers, ...phrases, terminated }); }

Divide
  = "DIVIDE" form:DivideForm phrases:SizeErrorPhrases terminated:"END-DIVIDE"?
    { return node("divide", { ...form, ...phrases, terminated }); }

DivideForm
  = division:Division "GIVING" receivers:Receiver+ remainder:("REMAINDER" @Remainder)?
    { return { ...division, receivers, remainder }; }
  / divisor:Operand "INTO" receivers:Receiver+ { return { divisor, receivers }; }

Division
  = divisor:Operand "INTO" dividend:Operand { return { divisor, dividend }; }
  / dividend:Operand "BY" divisor:Operand { return { divisor, dividend }; }

Remainder = item:Reference { return { item }; }

Compute
  = "COMPUTE" receivers:Receiver+ Becomes value:Expression phrases:SizeErrorPhrases terminated:"END-COMPUTE"?
    { return node("compute", { receivers, value, ...phrases, terminated }); }

Becomes = "=" / "EQUAL"

Receiver = item:Reference rounded:"ROUNDED"? { return rounded ? { item, rounded } : { item }; }

Corresponding = "CORRESPONDING" / "CORR"
