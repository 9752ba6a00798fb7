// The statements in which Multics COBOL differs.

// A DISPLAY without UPON goes where the Control Division says.
Display
  = "DISPLAY" operands:Operand+ stream:("UPON" @OutputDevice)? noAdvancing:("WITH"? "NO" "ADVANCING")?
    { return node("display", { operands, stream: stream ?? defaults.stream(p), noAdvancing }); }

Statement = Inherited / Examine / Transform

RelationalOperator = Inherited / WordOperator

Becomes = Inherited / WordBecomes

Transform
  = "TRANSFORM" subject:Reference "CHARACTERS"? "FROM" from:Operand "TO" to:Operand
    { return node("inspect", { subject, converting: { from, to } }); }
