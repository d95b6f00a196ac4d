export { type Arrow, type Box, FILLS, LOOKS, type Picture, reduced } from "./picture.ts";
export { svgText, type Wrappers } from "./svg.ts";
