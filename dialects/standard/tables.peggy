// The SORT of a table, from COBOL 2002.

{{
  import * as statements from "./statements.js";
}}

Sort = SortTable / Inherited

SortTable
  = "SORT" &{ return p.scope.hasItem(token()?.text); } table:Reference keys:TableSortKeys*
    ("WITH"? "DUPLICATES" "IN"? "ORDER"?)? alphabet:("COLLATING"? "SEQUENCE" "IS"? @Name)?
    { return node("sort-table", { table, keys: statements.tableKeys(table, keys), alphabet }); }

TableSortKeys
  = "ON"? order:$("ASCENDING" / "DESCENDING") "KEY"? "IS"? items:(&DeclaredWord @QualifiedName)*
    { return { order, items }; }
