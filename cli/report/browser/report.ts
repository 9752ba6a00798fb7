// The pages are whole without this script. It adds searching and highlighting.
import { enableFilter } from "./filter.js";
import { linkLines } from "./linked-lines.js";
import { traceArrows } from "./trace-arrows.js";

document.querySelectorAll(".filter").forEach(enableFilter);
traceArrows();
linkLines();
