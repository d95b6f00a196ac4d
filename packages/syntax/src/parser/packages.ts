// RM 7: packages.
import { Token } from "../lexer/token.ts";
import type { Declaration } from "../tree/nodes.ts";
import { parseAspects } from "./aspects.ts";
import { parseBodyFields, parseSpecificationFields, parseStubTail, parseTail } from "./bodies.ts";
import { parseBasicDeclaration } from "./declarations.ts";
import { acceptIsNew, parseInstantiation } from "./generics.ts";
import { parseDefiningUnitName, parseSubtypeMark } from "./names.ts";
import type { Parser } from "./parser.ts";
import { endHeader } from "./recovery.ts";

export function parsePackage(p: Parser): Declaration {
  const first = p.take();
  if (p.accept(Token.Body)) return parsePackageBody(p, first);
  const name = parseDefiningUnitName(p);
  if (acceptIsNew(p)) return parseInstantiation(p, first, undefined, "package", name);
  if (p.atIdentifier() && !p.tokens.startsLine(p.index)) p.assume(Token.Renames);
  if (p.accept(Token.Renames)) {
    const renamed = parseSubtypeMark(p);
    const aspects = parseTail(p);
    return { kind: "package_renaming_declaration", first, last: p.previous, name, renamed, aspects };
  }
  const aspects = parseAspects(p);
  endHeader(p, Token.Is);
  const fields = parseSpecificationFields(p, first, name, parseBasicDeclaration);
  return { kind: "package_declaration", first, last: p.previous, name, aspects, ...fields };
}

function parsePackageBody(p: Parser, first: number): Declaration {
  const name = parseDefiningUnitName(p);
  const stubAspects = parseStubTail(p);
  if (stubAspects) return { kind: "package_body_stub", first, last: p.previous, name, aspects: stubAspects };
  const aspects = parseAspects(p);
  endHeader(p, Token.Is);
  const fields = parseBodyFields(p, first, name, false);
  return { kind: "package_body", first, last: p.previous, name, aspects, ...fields };
}
