export { type ByteStream, MAX_RECORD_BYTES } from "./blocks.ts";
export { unquoteFileName } from "./file-names.ts";
export { readLines } from "./lines.ts";
export { type Catalog, type CatalogEntry, defineCatalog, type Message, type MessageDetails } from "./messages.ts";
export { recordPath } from "./paths.ts";
export { readRecords, type StreamItem } from "./read.ts";
export type * from "./types.ts";
export { writeRecords } from "./write.ts";
