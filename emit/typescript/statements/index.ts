import type * as Ast from "../../../core/ast/index.js";
import { communicationAction } from "../communication/index.js";
import type { Action, Context } from "../context.js";
import { fileAction } from "../files/index.js";
import { reportAction } from "../reports/index.js";
import { screenAction } from "../screens/index.js";
import { textAction } from "../text/index.js";
import { arithmetic } from "./arithmetic.js";
import { call, cancel } from "./call.js";
import { accept, display } from "./console.js";
import { moveBits } from "./bits.js";
import { initialize } from "./initialize.js";
import { move } from "./move.js";
import { pause } from "./pause.js";
import { service } from "./service.js";
import { setCondition, setSwitch, setValue } from "./set.js";
import { acceptSetting, displaySetting } from "./settings.js";
import { sortTable } from "./sort-table.js";

/** Any statement that does not itself steer the flow of control. */
export function action(node: Exclude<Ast.Statement, Ast.ControlStatement>, ctx: Context): Action {
  switch (node.kind) {
    case "move":
      return move(node, ctx);
    case "move-bits":
      return moveBits(node, ctx);
    case "add":
    case "subtract":
    case "multiply":
    case "divide":
    case "compute":
      return arithmetic(node, ctx);
    case "initialize":
      return initialize(node, ctx);
    case "sort-table":
      return sortTable(node, ctx);
    case "set":
      return setValue(node, ctx);
    case "set-condition":
      return setCondition(node, ctx);
    case "set-switch":
      return setSwitch(node, ctx);
    case "display":
      return display(node, ctx);
    case "accept":
      return accept(node, ctx);
    case "pause":
      return pause(node, ctx);
    case "accept-setting":
      return acceptSetting(node, ctx);
    case "display-setting":
      return displaySetting(node, ctx);
    case "call":
      return call(node, ctx);
    case "cancel":
      return cancel(node, ctx);
    case "service":
      return service(node, ctx);
    case "inspect":
    case "string":
    case "unstring":
      return textAction(node, ctx);
    case "initiate":
    case "generate":
    case "terminate":
    case "suppress":
      return reportAction(node, ctx);
    case "receive":
    case "send":
    case "switch-queue":
    case "purge":
    case "count-messages":
      return communicationAction(node, ctx);
    case "display-screen":
    case "accept-screen":
    case "accept-line":
    case "clear-screen":
    case "draw-shape":
      return screenAction(node, ctx);
    default:
      return fileAction(node, ctx);
  }
}
