export { type Diagnostic, SourceError, type SyntaxMessageId, syntaxMessages } from "./diagnostics.ts";
export { decodeBrackets, encodeBrackets } from "./lexer/brackets.ts";
export { lex, type LexOptions, type LexResult } from "./lexer/lexer.ts";
export { foldName } from "./lexer/names.ts";
export {
  canBeIdentifier,
  isReservedWord,
  spelling,
  Token,
  type TokenCategory,
  tokenCategory,
  TokenSet,
} from "./lexer/token.ts";
export { type Tokens, Trivia, type TriviaList } from "./lexer/tokens.ts";
export { MAX_NESTING, MAX_SOURCE_BYTES } from "./limits.ts";
export { decode, type DecodedText, encode, type Encoding, type Storage } from "./text/encoding.ts";
export { type LineEnd, type Position, Source } from "./text/source.ts";
export { NODE_KINDS } from "./tree/kinds.ts";
export type * from "./tree/nodes.ts";
export type { SyntaxTree } from "./tree/syntax-tree.ts";
export { forEachChild, walk } from "./tree/walk.ts";
export { parse, type ParseOptions } from "./parse.ts";
export type { AdaVersion } from "./parser/parser.ts";
export type { Definition } from "./preprocessor/preprocessor.ts";
export { optionsFromSwitches, type SwitchOptions } from "./preprocessor/switches.ts";
export { type LibraryUnit, unitNameOf, unitsOf } from "./tree/library-units.ts";
