import type { ClassDeclaration, Expr } from "./tree.js";

type Member = ClassDeclaration["members"][number];

/** COBOL programs often declare what they never use. It is kept, but marked, and linters accept it. */
export function withUnusedMarked(members: Member[]): Member[] {
  const used = new Set<string>();
  collectUses(members, used);
  return members.map((member) => {
    if (!member.modifiers?.startsWith("private") || used.has(member.name)) return member;
    const modifiers = member.modifiers.replace("private", "protected");
    const note = "Unused: nothing in the program refers to this.";
    return member.kind === "method"
      ? { ...member, modifiers, doc: [...(member.doc ?? []), note] }
      : { ...member, modifiers, comments: [...(member.comments ?? []), note] };
  });
}

function collectUses(code: object, used: Set<string>): void {
  const node = code as Partial<Expr> & Record<string, unknown>;
  const name = ownMember(node);
  if (name) used.add(name);
  for (const key in node) {
    const part = node[key];
    if (typeof part !== "object" || part === null || key === "at") continue;
    // Storing into a property is no use of it.
    if (key !== "target" || !ownMember(part)) collectUses(part, used);
  }
}

function ownMember(expr: Partial<Expr>): string | undefined {
  if (expr.kind === "member") return expr.name;
  const isOwn =
    expr.kind === "property" && expr.object?.kind === "identifier" && expr.object.name === "this";
  return isOwn ? expr.name : undefined;
}
