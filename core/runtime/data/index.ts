export {
  type Category,
  type Description,
  LayoutError,
  type Picture,
  type Placement,
} from "./description.js";
export { largestValue, layOut } from "./layout.js";
export type * from "./machine-traits.js";
export { parsePicture } from "./picture.js";
export { standardTraits } from "./standard-traits.js";
