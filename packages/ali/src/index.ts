export { sourceChecksum } from "./checksum.ts";
export * from "./model.ts";
export { parseAli, readAli } from "./parse.ts";
export { type SourceState, sourceState } from "./status.ts";
