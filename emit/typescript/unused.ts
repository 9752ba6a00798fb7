import type { ClassDeclaration, Expr } from "./tree.js";
import { eachPart, type PartVisitor } from "./walk.js";

type Member = ClassDeclaration["members"][number];

/** COBOL programs often declare what they never use. It is kept, but marked, and linters accept it. */
export function withUnusedMarked(members: Member[]): Member[] {
  const used = usesIn(members);
  return members.map((member) => {
    if (!member.modifiers?.startsWith("private") || used.has(member.name)) return member;
    const modifiers = member.modifiers.replace("private", "protected");
    const note = "Unused: nothing in the program refers to this.";
    return member.kind === "method"
      ? { ...member, modifiers, doc: [...(member.doc ?? []), note] }
      : { ...member, modifiers, comments: [...(member.comments ?? []), note] };
  });
}

function usesIn(members: Member[]): Set<string | undefined> {
  const used = new Set<string | undefined>();
  const visitor: PartVisitor = {
    name: (name) => void used.add(ownMember(name)),
    // Storing into a property is no use of it.
    other(part) {
      if (part.kind !== "assignment" || !ownMember(part.target)) return true;
      eachPart(part.value, visitor);
      return false;
    },
  };
  eachPart(members, visitor);
  return used;
}

function ownMember(expr: Expr): string | undefined {
  if (expr.kind === "member") return expr.name;
  const isOwn =
    expr.kind === "property" && expr.object.kind === "identifier" && expr.object.name === "this";
  return isOwn ? expr.name : undefined;
}
