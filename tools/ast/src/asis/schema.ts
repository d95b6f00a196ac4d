// The XML Schema of gnat2xml's output.
import { capitalized, ELEMENT_TYPES, type ElementType, type Query } from "./classes.ts";

const SOURCE_LOCATION = [
  '<xsd:complexType name="Source_Location">',
  ...["line", "col", "endline", "endcol"].map((name) => `  ${attribute(name, "nonNegativeInteger")}`),
  "</xsd:complexType>",
];

export function schemaText(): string {
  const types = [...ELEMENT_TYPES];
  const holders = new Map(types.flatMap(([, { queries }]) => queries.map((query) => [typeOf(query), query])));
  const lines = [
    '<xsd:element name="compilation_unit" type="Compilation_Unit"/>',
    ...SOURCE_LOCATION,
    ...types.flatMap(([kind, type]) => elementType(kind, type)),
    ...[...holders.values()].flatMap(holderType),
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<xsd:schema xmlns:xsd="http://www.w3.org/2001/XMLSchema">',
    ...lines.map((line) => `  ${line}`),
    "</xsd:schema>\n",
  ].join("\n");
}

function typeOf({ holds, isList }: Query): string {
  return `${holds.name}_${isList ? "List" : "Class"}`;
}

function attribute(name: string, type: string): string {
  return `<xsd:attribute name="${name}" type="xsd:${type}" use="required"/>`;
}

function elementType(kind: string, { attributes, queries }: ElementType): string[] {
  return [
    `<xsd:complexType name="${capitalized(kind)}">`,
    "  <xsd:sequence>",
    '    <xsd:element name="sloc" type="Source_Location"/>',
    ...queries.map((query) => `    <xsd:element name="${query.name}" type="${typeOf(query)}"/>`),
    "  </xsd:sequence>",
    ...attributes.map((name) => `  ${attribute(name, "string")}`),
    "</xsd:complexType>",
  ];
}

function holderType(query: Query): string[] {
  return [
    `<xsd:complexType name="${typeOf(query)}">`,
    query.isList ? '  <xsd:choice minOccurs="0" maxOccurs="unbounded">' : "  <xsd:choice>",
    ...[...query.holds.kinds].map((kind) => `    <xsd:element name="${kind}" type="${capitalized(kind)}"/>`),
    "  </xsd:choice>",
    "</xsd:complexType>",
  ];
}
