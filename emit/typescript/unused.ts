import type { ClassDeclaration } from "./tree.js";
import { eachPart, type Part } from "./walk.js";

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
  eachPart(code, (part) => {
    const name = ownMember(part);
    if (name) used.add(name);
    // Storing into a property is no use of it.
    if (part.kind !== "assignment" || !ownMember(part.target)) return true;
    collectUses(part.value, used);
    return false;
  });
}

function ownMember(expr: Part): string | undefined {
  if (expr.kind === "member") return expr.name;
  const isOwn =
    expr.kind === "property" && expr.object.kind === "identifier" && expr.object.name === "this";
  return isOwn ? expr.name : undefined;
}
