export { type BodyOptions, generateBody } from "./library.ts";
