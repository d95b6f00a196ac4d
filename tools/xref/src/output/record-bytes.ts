// The same JSON as that of `entityRecord` and `refRecord`, for listings of millions of records.
import type { Position } from "@adapipe/syntax";
import type { Described, Named, Use } from "../model.ts";
import { bytesOf, JsonBytes } from "./bytes.ts";

const SHARED_BYTES = 8192;

const field = (name: string): Uint8Array => bytesOf(`,"${name}":`);
const END = bytesOf("}\n");
const END_OF_DECL = bytesOf("}}\n");
const UNRESOLVED = bytesOf(',"unresolved":true}\n');
const COLUMN = field("column");
const NAME = field("name");
const QUALIFIED_NAME = field("qualifiedName");
const KIND = field("kind");
const READ = bytesOf(',"kind":"read"');
const WITHIN = field("within");
const SIGNATURE = field("signature");
const PARENT_TYPE = field("parentType");
const INTERFACES = field("interfaces");
const OVERRIDES = field("overrides");
const LINK_NAME = field("linkName");

/** Writes the records of one file. What many references have in common is encoded once. */
export class RecordBytes extends JsonBytes {
  readonly #entityStart: Uint8Array;
  readonly #refStart: Uint8Array;
  readonly #shared = new JsonBytes(() => Buffer.allocUnsafeSlow(SHARED_BYTES));
  /** What stands before the number of a declaration's line, for each file. */
  readonly #declStarts = new Map<string, Uint8Array>();

  constructor(file: string, allocate: () => Buffer) {
    super(allocate);
    const start = (type: string): Uint8Array => bytesOf(`{"type":"${type}","file":${JSON.stringify(file)},"line":`);
    this.#entityStart = start("entity");
    this.#refStart = start("ref");
  }

  entity(entity: Described): void {
    const { signature, parentType, interfaces, overrides, linkName } = entity;
    this.raw(this.#entityStart).number(entity.line).raw(COLUMN).number(entity.column).raw(NAME).string(entity.name);
    this.raw(QUALIFIED_NAME).string(entity.qualifiedName).raw(KIND).string(entity.kind);
    if (signature !== undefined) this.raw(SIGNATURE).string(signature);
    if (parentType !== undefined) this.raw(PARENT_TYPE).string(parentType);
    if (interfaces !== undefined) this.raw(INTERFACES).raw(bytesOf(JSON.stringify(interfaces)));
    if (overrides !== undefined) this.raw(OVERRIDES).string(overrides);
    if (linkName !== undefined) this.raw(LINK_NAME).string(linkName);
    this.raw(END);
  }

  /** The name follows this, as a string. */
  startUse({ line, column }: Position): this {
    return this.raw(this.#refStart).number(line).raw(COLUMN).number(column).raw(NAME);
  }

  /** The last two are what `withinField` and `targetFields` gave. */
  endUse(kind: Use["kind"], within: Uint8Array, target: Uint8Array): void {
    (kind === "read" ? this.raw(READ) : this.raw(KIND).string(kind)).raw(within).raw(target);
  }

  withinField(qualifiedName: string | undefined): Uint8Array {
    if (qualifiedName !== undefined) this.#shared.raw(WITHIN).string(qualifiedName);
    return this.#shared.cut();
  }

  targetFields(target: Named | undefined): Uint8Array {
    if (!target) return UNRESOLVED;
    const { file, line, column, qualifiedName, isBuiltIn } = target;
    const shared = this.#shared.raw(QUALIFIED_NAME).string(qualifiedName);
    if (isBuiltIn) return shared.raw(END).cut();
    let start = this.#declStarts.get(file);
    if (!start) this.#declStarts.set(file, (start = bytesOf(`,"decl":{"file":${JSON.stringify(file)},"line":`)));
    return shared.raw(start).number(line).raw(COLUMN).number(column).raw(END_OF_DECL).cut();
  }
}
