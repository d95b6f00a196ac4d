export { format } from "./format.ts";
export * from "./options.ts";
