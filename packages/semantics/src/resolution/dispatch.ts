// Which function interprets, and which commits, each kind of expression.
import type { Node } from "@adapipe/syntax";
import {
  AGGREGATE,
  BRACKETS_AGGREGATE,
  CHARACTER_LITERAL,
  NULL_LITERAL,
  RAISE,
  STRING_LITERAL,
  type Type,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
} from "../model/type.ts";
import { commitAggregate } from "./aggregates.ts";
import { commitApplication, interpretApplication } from "./applications.ts";
import { commitAttribute, interpretAttribute } from "./attributes.ts";
import * as expressions from "./expressions.ts";
import type { ReferenceKind } from "./facts.ts";
import { type Meaning, plainValue, UNKNOWN_MEANINGS } from "./meaning.ts";
import * as names from "./names.ts";
import { commitBinary, commitUnary, interpretBinary, interpretUnary } from "./operators.ts";
import { commitRange, interpretRange } from "./ranges.ts";
import type { Resolver } from "./resolver.ts";

const only = (type: Type): readonly Meaning[] => [plainValue(type)];
const INTEGER = only(UNIVERSAL_INTEGER);
const REAL = only(UNIVERSAL_REAL);
const STRING = only(STRING_LITERAL);
const CHARACTER = only(CHARACTER_LITERAL);
const NULL = only(NULL_LITERAL);
const IN_PARENTHESES = only(AGGREGATE);
const IN_BRACKETS = only(BRACKETS_AGGREGATE);
const ANY = only(RAISE);

export function interpretNode(r: Resolver, node: Node): readonly Meaning[] {
  switch (node.kind) {
    case "identifier":
    case "operator_symbol":
      return names.interpretDirectName(r, node);
    case "selected_component":
      return names.interpretSelected(r, node);
    case "application":
      return interpretApplication(r, node);
    case "attribute_reference":
      return interpretAttribute(r, node);
    case "numeric_literal":
      return r.scope.unit.tree.tokens.text(node.first).includes(".") ? REAL : INTEGER;
    case "binary_operation":
      return interpretBinary(r, node);
    case "unary_operation":
      return interpretUnary(r, node);
    case "string_literal":
    case "interpolated_string_literal":
      return STRING;
    case "character_literal":
      return CHARACTER;
    case "null_literal":
      return NULL;
    case "aggregate":
    case "extension_aggregate":
    case "delta_aggregate":
      return node.brackets ? IN_BRACKETS : IN_PARENTHESES;
    case "raise_expression":
      return ANY;
    case "explicit_dereference":
      return names.interpretDereference(r, node);
    case "target_name":
      return only(r.target);
    case "range":
    case "subtype_indication":
      return interpretRange(r, node);
    case "parenthesized_expression":
    case "qualified_expression":
    case "allocator":
    case "membership_test":
    case "quantified_expression":
    case "if_expression":
    case "case_expression":
    case "declare_expression":
      return expressions.interpretCompound(r, node);
    default:
      return UNKNOWN_MEANINGS;
  }
}

export function commitNode(r: Resolver, node: Node, chosen: Meaning, type: Type, kind: ReferenceKind): void {
  if (chosen.prefix && node.kind !== "parenthesized_expression") {
    if (chosen.form === "implicit_call") return commitNode(r, node, chosen.prefix, type, names.callKind(r, chosen, []));
    // What is written is the designated object, and not the reference.
    if (chosen.form === "implicit_dereference")
      return commitNode(
        r,
        node,
        chosen.prefix,
        chosen.prefix.type,
        chosen.prefix.form === "user_index" ? kind : "read",
      );
  }
  switch (node.kind) {
    case "identifier":
    case "operator_symbol":
      return names.commitDirectName(r, node, chosen, kind);
    case "selected_component":
      return names.commitSelected(r, node, chosen, type, kind);
    case "application":
      return commitApplication(r, node, chosen, type, kind);
    case "attribute_reference":
      return commitAttribute(r, node, chosen, type);
    case "binary_operation":
      return commitBinary(r, node, chosen, type);
    case "unary_operation":
      return commitUnary(r, node, chosen, type);
    case "character_literal":
      return names.commitCharacter(r, node, type);
    case "aggregate":
    case "extension_aggregate":
    case "delta_aggregate":
      return commitAggregate(r, node, type);
    case "explicit_dereference":
      return names.commitPrefix(r, node.prefix, chosen, "read");
    case "range":
    case "subtype_indication":
      return commitRange(r, node, type);
    case "parenthesized_expression":
    case "qualified_expression":
    case "allocator":
    case "membership_test":
    case "quantified_expression":
    case "if_expression":
    case "case_expression":
    case "declare_expression":
    case "raise_expression":
      return expressions.commitCompound(r, node, chosen, type);
    default:
      return undefined;
  }
}
