// The statements of Micro Focus COBOL, but for those on files and on the screen.

Statement = Inherited / EntryStatement

Returning = "RETURNING" / "GIVING"

RelationalOperator = Inherited / WordOperator
