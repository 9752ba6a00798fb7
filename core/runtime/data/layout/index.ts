// What the compiler shares with the runtime. It is no part of the public runtime.
export { LayoutError } from "../description.js";
export type { Category, Description, Picture, Placement } from "../description.js";
export { largestValue, layOut } from "./layout.js";
export { parsePicture } from "./picture.js";
