import type * as Ast from "../../../core/ast/index.js";
import { expression, reference } from "./expressions.js";
import { advancing } from "./file-verbs.js";
import { commentsOf, entry, SOFT, words } from "./line.js";
import type { Line, Style } from "./line.js";

const partWords: Record<Ast.CommunicationPart, string> = {
  queue: "SYMBOLIC QUEUE",
  "sub-queue-1": "SYMBOLIC SUB-QUEUE-1",
  "sub-queue-2": "SYMBOLIC SUB-QUEUE-2",
  "sub-queue-3": "SYMBOLIC SUB-QUEUE-3",
  "message-date": "MESSAGE DATE",
  "message-time": "MESSAGE TIME",
  source: "SYMBOLIC SOURCE",
  terminal: "SYMBOLIC TERMINAL",
  "text-length": "TEXT LENGTH",
  "end-key": "END KEY",
  "status-key": "STATUS KEY",
  "message-count": "MESSAGE COUNT",
  "destination-count": "DESTINATION COUNT",
  "error-key": "ERROR KEY",
  destination: "SYMBOLIC DESTINATION",
};

export function communicationDescription(node: Ast.CommunicationDescription): Line[] {
  const { destinations } = node;
  return [
    ...commentsOf(node),
    entry(
      node.at,
      0,
      ["CD ", node.name, "FOR"],
      node.initial && "INITIAL",
      node.direction.toUpperCase(),
      destinations &&
        words(
          SOFT,
          `DESTINATION TABLE OCCURS ${destinations.count} TIMES`,
          destinations.indexes && words(SOFT, "INDEXED BY", destinations.indexes),
        ),
      ...node.parts.map(({ part, name }) => words(SOFT, partWords[part], "IS", name)),
    ),
  ];
}

const indicators = { segment: "ESI", message: "EMI", group: "EGI" };

export function communicationVerb(node: Ast.CommunicationStatement, style: Style): string[] {
  const { name } = node.description;
  switch (node.kind) {
    case "receive":
      return words(
        "RECEIVE",
        name,
        node.unit.toUpperCase(),
        SOFT,
        "INTO",
        reference(node.into, style),
      );
    case "send":
      return words(
        ["SEND", name],
        node.from && words("FROM", expression(node.from, style)),
        node.ending &&
          words(
            "WITH",
            typeof node.ending === "string"
              ? indicators[node.ending]
              : reference(node.ending, style),
          ),
        node.advancing && advancing(node.advancing, style),
        node.replacingLine && "REPLACING LINE",
      );
    case "switch-queue":
      return words(
        node.enable ? "ENABLE" : "DISABLE",
        node.side.toUpperCase().replace("-TERMINAL", " TERMINAL"),
        name,
        node.key && words("WITH KEY", expression(node.key, style)),
      );
    case "purge":
      return ["PURGE", name];
    case "count-messages":
      return ["ACCEPT", name, "MESSAGE", "COUNT"];
  }
}
