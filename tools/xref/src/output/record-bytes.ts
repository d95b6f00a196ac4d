// The same JSON as that of `entityRecord` and `refRecord`, for listings of millions of records.
import type { Place } from "@adapipe/records";
import type { Described, Named, Use } from "../model.ts";
import { JsonBytes, jsonBytes } from "./bytes.ts";

const field = (name: string): Uint8Array => Buffer.from(`,"${name}":`);
const ENTITY = Buffer.from('{"type":"entity",');
const REF = Buffer.from('{"type":"ref",');
const DECL = Buffer.from(',"decl":{');
const END = Buffer.from("}\n");
const END_OF_DECL = Buffer.from("}}\n");
const UNRESOLVED = Buffer.from(',"unresolved":true}\n');
const COLUMN = field("column");
const NAME = field("name");
const QUALIFIED_NAME = field("qualifiedName");
const KIND = field("kind");
const SIGNATURE = field("signature");
const PARENT_TYPE = field("parentType");
const INTERFACES = field("interfaces");
const OVERRIDES = field("overrides");
const LINK_NAME = field("linkName");

export class RecordBytes extends JsonBytes {
  /** What stands before the number of a line in each file. */
  readonly #places = new Map<string, Uint8Array>();
  #within: Named | undefined;
  #withinField: Uint8Array = Buffer.from("");

  entity(entity: Described): void {
    const { signature, parentType, interfaces, overrides, linkName } = entity;
    this.raw(ENTITY).#place(entity).raw(NAME).string(entity.name);
    this.raw(QUALIFIED_NAME).string(entity.qualifiedName).raw(KIND).string(entity.kind);
    if (signature !== undefined) this.raw(SIGNATURE).string(signature);
    if (parentType !== undefined) this.raw(PARENT_TYPE).string(parentType);
    if (interfaces !== undefined) this.raw(INTERFACES).raw(jsonBytes(interfaces));
    if (overrides !== undefined) this.raw(OVERRIDES).string(overrides);
    if (linkName !== undefined) this.raw(LINK_NAME).string(linkName);
    this.raw(END);
  }

  use(use: Use<Named>): void {
    const { within, target } = use;
    this.raw(REF).#place(use).raw(NAME).string(use.name).raw(KIND).string(use.kind);
    if (within !== this.#within)
      this.#withinField = Buffer.from(within ? `,"within":${JSON.stringify(within.qualifiedName)}` : "");
    this.#within = within;
    this.raw(this.#withinField);
    if (!target) this.raw(UNRESOLVED);
    else if (target.isBuiltIn) this.raw(QUALIFIED_NAME).string(target.qualifiedName).raw(END);
    else this.raw(QUALIFIED_NAME).string(target.qualifiedName).raw(DECL).#place(target).raw(END_OF_DECL);
  }

  #place({ file, line, column }: Place): this {
    let start = this.#places.get(file);
    if (!start) this.#places.set(file, (start = Buffer.from(`"file":${JSON.stringify(file)},"line":`)));
    return this.raw(start).number(line).raw(COLUMN).number(column);
  }
}
