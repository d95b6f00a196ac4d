export { type NodeSelection, nodeRecords } from "./nodes.ts";
export { TOKEN_KINDS, type TokenKind, tokenRecords } from "./tokens.ts";
