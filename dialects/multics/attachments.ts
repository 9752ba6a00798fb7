/** ATTACH-OPTIONS: the description that tells an I/O module where a switch leads. */
import type * as Ast from "../../core/ast/index.js";
import { walk } from "../../core/ast/walk.js";
import { text } from "../common/nodes.js";
import type { Parsing } from "../standard/parsing.js";
import { fileTraits } from "./files.js";
import * as messages from "./messages.js";

/** The run-time system takes the path out of an item's `vfile_ path`, and nothing else. */
export function attach(
  control: Ast.FileControl,
  description: Ast.FileControl["assign"],
  program: Ast.Program,
  p: Parsing,
): void {
  const { at } = description;
  if (description.kind !== "text") {
    p.report(messages.attachedByItem(at, description.name));
    control.assign = description;
    return;
  }
  const [module, target = "", ...options] = description.value.trim().split(/\s+/);
  const isConsole = module === "syn_" && Object.hasOwn(fileTraits.consoleNames ?? {}, target);
  if (!isConsole && (module !== "vfile_" || target === "")) {
    return p.report(messages.attachmentIgnored(at, description.value, control.name));
  }
  control.assign = text(target, at);
  for (const option of options) {
    if (option === "-extend") keepContents(control, program);
    else p.report(messages.attachOptionIgnored(at, option));
  }
}

/** OPEN OUTPUT adds to what the file holds. */
function keepContents(control: Ast.FileControl, { procedure }: Ast.Program): void {
  control.optional = true;
  walk(procedure, {
    open({ files }) {
      for (const opened of files) {
        if (opened.file.name === control.name && opened.mode === "output") opened.mode = "extend";
      }
    },
  });
}
