// metrix.xml and its schema.
import XmlBuilder from "fast-xml-builder";
import type { Figure, FileReport, UnitReport } from "./report.ts";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const builder = new XmlBuilder({
  ignoreAttributes: false,
  attributeNamePrefix: "@",
  format: true,
  indentBy: "   ",
  maxNestedTags: Infinity,
});

/** `schema` is the name of the schema's file, which stands beside this one. */
export function xmlText(
  files: readonly FileReport[],
  totals: readonly Figure[],
  coupling: readonly FileReport[],
  schema: string | undefined,
): string {
  const global = {
    ...(schema !== undefined && {
      "@xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
      "@xsi:noNamespaceSchemaLocation": encodeURIComponent(schema),
    }),
    file: files.map(fileElement),
    metric: totals.map(metricElement),
    ...(coupling.length > 0 && { coupling: { file: coupling.map(fileElement) } }),
  };
  return `${DECLARATION}\n${builder.build({ global })}`;
}

function fileElement({ name, figures, units }: FileReport): object {
  return { "@name": name, metric: figures.map(metricElement), unit: units.map(unitElement) };
}

function unitElement({ record: { kind, line, column }, name, figures, nested }: UnitReport): object {
  const isCoupling = figures.some(({ metric }) => metric.group === "coupling");
  return {
    "@name": name,
    ...(!isCoupling && { "@kind": kind }),
    "@line": line,
    "@col": column,
    metric: figures.map(metricElement),
    unit: nested.map(unitElement),
  };
}

function metricElement({ metric, value }: Figure): object {
  return { "@name": metric.name, "#text": value };
}

export const SCHEMA = `${DECLARATION}
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
   <xs:element name="global">
      <xs:complexType>
         <xs:sequence>
            <xs:element ref="file" minOccurs="0" maxOccurs="unbounded"/>
            <xs:element ref="metric" minOccurs="0" maxOccurs="unbounded"/>
            <xs:element ref="coupling" minOccurs="0"/>
         </xs:sequence>
      </xs:complexType>
   </xs:element>
   <xs:element name="coupling">
      <xs:complexType>
         <xs:sequence>
            <xs:element ref="file" maxOccurs="unbounded"/>
         </xs:sequence>
      </xs:complexType>
   </xs:element>
   <xs:element name="file">
      <xs:complexType>
         <xs:group ref="contents"/>
         <xs:attribute name="name" type="xs:string" use="required"/>
      </xs:complexType>
   </xs:element>
   <xs:element name="unit">
      <xs:complexType>
         <xs:group ref="contents"/>
         <xs:attribute name="name" type="xs:string" use="required"/>
         <xs:attribute name="kind" type="xs:string"/>
         <xs:attribute name="line" type="xs:positiveInteger" use="required"/>
         <xs:attribute name="col" type="xs:positiveInteger" use="required"/>
      </xs:complexType>
   </xs:element>
   <xs:group name="contents">
      <xs:sequence>
         <xs:element ref="metric" minOccurs="0" maxOccurs="unbounded"/>
         <xs:element ref="unit" minOccurs="0" maxOccurs="unbounded"/>
      </xs:sequence>
   </xs:group>
   <xs:element name="metric">
      <xs:complexType>
         <xs:simpleContent>
            <xs:extension base="xs:decimal">
               <xs:attribute name="name" type="xs:string" use="required"/>
            </xs:extension>
         </xs:simpleContent>
      </xs:complexType>
   </xs:element>
</xs:schema>
`;
