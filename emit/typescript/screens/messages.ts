import { error, warning } from "../../../core/diagnostics/diagnostic.js";

export const badScreen = error("screen-description", (cause: string) => cause);

export const onlyFillers = warning("only-fillers", (name: string) => ({
  message: `${name} has only FILLER items, so nothing of it is on the screen`,
  hint: "MODE IS BLOCK shows a group as one field",
}));
